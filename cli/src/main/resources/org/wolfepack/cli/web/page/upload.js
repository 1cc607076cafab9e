// Sends a new solve. A refusal keeps the files, and offers the answers that it names.
import { get, inWords, Refusal, send } from "./api.js";
import { byId, input, setText } from "./dom.js";

const ANSWER =
  /--(?:ignore|only|column|unit|depot|sheet|rounding) (?:"[^"]*"|(?:'[^']*'|\\')+|[\p{L}\p{N}_=:./-]*[\p{L}\p{N}])/gu;
const PLACEHOLDER = /[ =](HEADER|ROLE|ID|NAME|VALUE|UNIT|TABLE)\b| (and|or|to|does|is|for)$/;
const FIELDS = ["capacity", "speed", "time-limit"];

export function wireUpload() {
  const form = /** @type {HTMLFormElement} */ (byId("upload"));
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    byId("refusal").hidden = true;
    input("send").disabled = true;
    try {
      location.hash = `solve=${await submit(new FormData(form))}`;
    } catch (error) {
      // A browser will not send a file that has been saved again since it was chosen.
      refuse(error instanceof Refusal ? error.message : `${inWords(error)} If a file has changed, choose it again.`);
    } finally {
      input("send").disabled = false;
    }
  });
}

/** @param {FormData} fields */
async function submit(fields) {
  const body = new FormData();
  let bytes = 0;
  for (const [name, value] of fields) {
    if (value instanceof File) bytes += value.size;
    if (value instanceof File ? value.name : value.trim())
      body.append(name, value instanceof File ? value : value.trim());
  }
  /** @type {{mostBytes: number}} */
  const { mostBytes } = await get("server");
  if (bytes > mostBytes) throw new Refusal(0, `The files of one solve may hold ${mostBytes / 2 ** 20} MiB together.`);
  return (await (await send("solves", { method: "POST", body })).json()).id;
}

/** @param {string} cause */
function refuse(cause) {
  setText("cause", cause);
  byId("refusal").hidden = false;
  const answers = [...new Set(cause.match(ANSWER))].filter((answer) => !PLACEHOLDER.test(answer));
  d3.select(byId("answers"))
    .selectAll("button")
    .data(answers)
    .join("button")
    .attr("type", "button")
    .text((answer) => `Add ${answer}`)
    .on("click", (_, answer) => {
      const options = input("options");
      if (!options.value.includes(answer)) options.value = `${options.value} ${answer}`.trim();
    });
  byId(FIELDS.find((field) => cause.includes(`--${field}`)) ?? "options").focus();
}
