package org.wolfepack.cli.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.EofException;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.io.text.InputException;
import org.wolfepack.protocol.SetupException;
import org.wolfepack.search.FatalFailure;

/**
 * Every request comes here. Only the page's own files and the health check pass without the token.
 * That travels in a header and never in a cookie, so another site cannot make a browser send it.
 */
final class Doorway extends Handler.Abstract {
  private static final Logger LOG = LoggerFactory.getLogger(Doorway.class);
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js";
  private static final Pattern PAGE_FILE = Pattern.compile("/(?:[a-z]+|d3)\\.(html|css|js)");
  private static final Map<String, String> MEDIA_TYPES =
      Map.of("html", "text/html", "css", "text/css", "js", "text/javascript");

  private final AccessToken token;
  private final Api api;

  Doorway(AccessToken token, Api api) {
    this.token = token;
    this.api = api;
  }

  @Override
  public boolean handle(Request request, Response response, Callback done) throws IOException {
    HttpReply reply = answer(request);
    response.setStatus(reply.status());
    HttpFields.Mutable headers = response.getHeaders();
    headers
        .put(HttpHeader.CONTENT_TYPE, reply.mediaType())
        .put(HttpHeader.CACHE_CONTROL, "no-store");
    headers.put("Content-Security-Policy", POLICY).put("X-Content-Type-Options", "nosniff");
    headers
        .put("Referrer-Policy", "no-referrer")
        .put("Cross-Origin-Resource-Policy", "same-origin");
    if (reply.status() == HttpStatus.UNAUTHORIZED_401)
      headers.put(HttpHeader.WWW_AUTHENTICATE, "Bearer");
    if (reply.saveAs() != null) headers.put("Content-Disposition", attachment(reply.saveAs()));
    try (InputStream body = reply.body();
        OutputStream out = Response.asBufferedOutputStream(request, response)) {
      body.transferTo(out);
    } catch (IOException gone) {
      done.failed(new EofException(gone));
      return true;
    }
    done.succeeded();
    return true;
  }

  /** The name is the user's, so it goes in RFC 6266's encoding, beside a plain one. */
  private static String attachment(String name) {
    String encoded = URLEncoder.encode(name, UTF_8).replace("+", "%20").replace("*", "%2A");
    return "attachment; filename=\""
        + name.replaceAll("[^\\w.-]", "_")
        + "\"; filename*=UTF-8''"
        + encoded;
  }

  private HttpReply answer(Request request) {
    String path = Request.getPathInContext(request);
    try {
      HttpReply open = request.getMethod().matches("GET|HEAD") ? withoutData(path) : null;
      if (open != null) return open;
      if (!token.admits(request.getHeaders().get(HttpHeader.AUTHORIZATION)))
        return HttpReply.error(HttpStatus.UNAUTHORIZED_401, "The token is missing or wrong.");
      if (isFromAnotherSite(request.getHeaders()))
        return HttpReply.error(HttpStatus.FORBIDDEN_403, "Requests from another site are refused.");
      return api.answer(request, path);
    } catch (Refusal refusal) {
      return HttpReply.error(refusal.status, refusal.getMessage());
    } catch (UsageException | InputException | SetupException | FatalFailure mistake) {
      return HttpReply.error(HttpStatus.BAD_REQUEST_400, mistake.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return HttpReply.error(HttpStatus.SERVICE_UNAVAILABLE_503, "The server is stopping.");
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      LOG.warn("A request failed", e);
      return HttpReply.error(
          HttpStatus.INTERNAL_SERVER_ERROR_500,
          "The server failed: " + AtomicFiles.describe(e) + ".");
    }
  }

  private static @Nullable HttpReply withoutData(String path) {
    if (path.equals("/health")) return HttpReply.text(HttpStatus.OK_200, "text/plain", "ok\n");
    Matcher file = PAGE_FILE.matcher(path.equals("/") ? "/index.html" : path);
    if (!file.matches()) return null;
    InputStream content =
        Doorway.class.getResourceAsStream(path.equals("/d3.js") ? D3 : "page" + file.group());
    return content == null
        ? null
        : new HttpReply(
            HttpStatus.OK_200, MEDIA_TYPES.get(file.group(1)) + "; charset=utf-8", content, null);
  }

  /** A browser's own word comes first, since a proxy may change the host. */
  private static boolean isFromAnotherSite(HttpFields headers) {
    String site = headers.get("Sec-Fetch-Site");
    if (site != null) return !site.matches("same-origin|none");
    String origin = headers.get(HttpHeader.ORIGIN);
    return origin != null
        && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(headers.get(HttpHeader.HOST));
  }
}
