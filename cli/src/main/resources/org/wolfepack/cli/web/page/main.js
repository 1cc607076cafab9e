// Asks the server once a second, and shows what it says.
import { get, hasToken, Refusal, useToken } from "./api.js";
import { byId, input, say } from "./dom.js";
import { ENDED_SHOWN, showQueue, showWorkers } from "./queue.js";
import { showSolve, wireSolve } from "./solve.js";
import { wireUpload } from "./upload.js";

const PERIOD_MILLIS = 1000;
const UNAUTHORISED = 401;

let timer = 0;
let asking = false;
let wantedAgain = false;
let wantsFocus = false;
let heardAt = "";
let takesSolves = true;

function fragment() {
  return new URLSearchParams(location.hash.slice(1));
}

/** The token leaves the address, so that no bookmark or screenshot has it. */
function takeToken() {
  const token = fragment().get("token") ?? new URLSearchParams(location.search).get("token");
  if (token === null) return;
  useToken(token);
  history.replaceState(null, "", location.pathname);
}

async function ask() {
  /** @type {[{takesSolves: boolean}, import("./api.js").Brief[], import("./queue.js").Worker[]]} */
  const [server, solves, workers] = await Promise.all([
    get("server"),
    get(`solves?ended=${ENDED_SHOWN}`),
    get("workers"),
  ]);
  takesSolves = server.takesSolves;
  showLogin(false);
  byId("upload").hidden = !takesSolves;
  const chosen = fragment().get("solve") ?? (takesSolves ? null : (solves[0]?.id ?? null));
  showQueue(solves, chosen);
  showWorkers(workers);
  await showSolve(chosen, takesSolves);
  if (wantsFocus && chosen === fragment().get("solve")) {
    wantsFocus = false;
    byId("heading").focus();
  }
  heardAt = new Date().toLocaleTimeString();
  say("gone", "");
}

/** @param {unknown} error */
function onFailure(error) {
  if (error instanceof Refusal && error.status === UNAUTHORISED) return showLogin(true);
  if (error instanceof Refusal) return say("gone", error.message);
  const shown = heardAt ? ` This is how things stood at ${heardAt}.` : "";
  const next = takesSolves ? "Its solves go on when it is back, and so does this page." : "It ends with its solve.";
  say("gone", `The server has gone.${shown} ${next}`);
}

/** @param {boolean} needed */
function showLogin(needed) {
  byId("login").hidden = !needed;
  byId("board").hidden = needed;
  byId("wrong-token").hidden = !hasToken();
  if (needed) say("gone", "");
}

async function refresh() {
  wantedAgain = asking;
  if (asking) return;
  clearTimeout(timer);
  asking = true;
  if (hasToken()) await ask().catch(onFailure);
  else showLogin(true);
  asking = false;
  timer = setTimeout(refresh, wantedAgain ? 0 : PERIOD_MILLIS);
}

byId("login").addEventListener("submit", (event) => {
  event.preventDefault();
  useToken(input("token").value);
  refresh();
});
addEventListener("hashchange", () => {
  takeToken();
  wantsFocus = true;
  refresh();
});
wireUpload();
wireSolve(refresh);
takeToken();
refresh();
