package guiximport.source.git;

import guiximport.model.Problem;
import guiximport.net.Http;
import guiximport.net.Mirror;
import guiximport.net.Request;
import guiximport.text.Credentials;
import guiximport.text.Memo;
import java.util.Optional;

/** Git repositories, reached like any other address and with no {@code git} command. */
public final class Git {
  private final Http http;
  private final Memo<String, Optional<Remote>> remotes = new Memo<>();

  public Git(Http http) {
    this.http = http;
  }

  /** The repository, or empty if there is none. A {@code git://} address is asked over HTTPS. */
  public Optional<Remote> open(String url) {
    String address = url.replaceFirst("^git://", "https://").replaceFirst("/+$", "");
    return remotes.get(
        address,
        () ->
            connect(Request.metadata(address), address)
                .map(store -> new Remote(this, Credentials.removed(address), store)));
  }

  /** Like {@link #open}, for a repository that has to be there. */
  public Remote require(String url) {
    return open(url).orElseThrow(() -> new Problem.Gone(Credentials.removed(url)).exception());
  }

  private Optional<Store> connect(Request checked, String address) {
    if (http.mirror().orElse(null) instanceof Mirror.Directory directory) {
      return LocalStore.find(
          directory, checked.url().substring(checked.url().indexOf("://") + 3), http::scratch);
    }
    return SmartHttp.connect(http, address);
  }
}
