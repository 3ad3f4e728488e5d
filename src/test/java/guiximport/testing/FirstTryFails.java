package guiximport.testing;

import com.github.tomakehurst.wiremock.extension.ResponseTransformerV2;
import com.github.tomakehurst.wiremock.http.Response;
import com.github.tomakehurst.wiremock.stubbing.ServeEvent;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** While it is on, answers the first request for each address with 503. */
final class FirstTryFails implements ResponseTransformerV2 {
  private final Set<String> asked = ConcurrentHashMap.newKeySet();
  private volatile boolean on;

  void set(boolean value) {
    on = value;
    asked.clear();
  }

  @Override
  public Response transform(Response response, ServeEvent event) {
    return on && asked.add(event.getRequest().getUrl())
        ? Response.response().status(503).build()
        : response;
  }

  @Override
  public String getName() {
    return "first-try-fails";
  }
}
