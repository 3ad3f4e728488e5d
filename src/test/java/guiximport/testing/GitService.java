package guiximport.testing;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.extension.ResponseDefinitionTransformerV2;
import com.github.tomakehurst.wiremock.http.RequestMethod;
import com.github.tomakehurst.wiremock.http.ResponseDefinition;
import com.github.tomakehurst.wiremock.stubbing.ServeEvent;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jgit.transport.PacketLineOut;
import org.eclipse.jgit.transport.RefAdvertiser;
import org.eclipse.jgit.transport.UploadPack;

/** Answers Git's smart HTTP requests in WireMock, with JGit's own server. */
final class GitService implements ResponseDefinitionTransformerV2 {
  private final Map<String, GitFixture> fixtures = new ConcurrentHashMap<>();

  String register(GitFixture fixture) {
    String id = UUID.randomUUID().toString();
    fixtures.put(id, fixture);
    return id;
  }

  @Override
  public ResponseDefinition transform(ServeEvent event) {
    GitFixture fixture = fixtures.get(event.getTransformerParameters().getString("id"));
    ByteArrayOutputStream reply = new ByteArrayOutputStream();
    try (UploadPack server = new UploadPack(fixture.repository)) {
      server.setBiDirectionalPipe(false);
      if (fixture.version2 && event.getRequest().containsHeader("Git-Protocol")) {
        server.setExtraParameters(List.of("version=2"));
        server.setRequestPolicy(UploadPack.RequestPolicy.ANY);
      } else {
        server.setRequestValidator(new UploadPack.TipRequestValidator());
      }
      if (event.getRequest().getMethod().equals(RequestMethod.GET)) {
        server.sendAdvertisedRefs(
            new RefAdvertiser.PacketLineOutRefAdvertiser(new PacketLineOut(reply)),
            "git-upload-pack");
      } else {
        server.upload(new ByteArrayInputStream(event.getRequest().getBody()), reply, null);
      }
    } catch (IOException refused) {
      // The reply holds the server's reason.
    }
    return new ResponseDefinitionBuilder().withBody(reply.toByteArray()).build();
  }

  @Override
  public boolean applyGlobally() {
    return false;
  }

  @Override
  public String getName() {
    return "git";
  }
}
