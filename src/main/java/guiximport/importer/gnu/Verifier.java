package guiximport.importer.gnu;

import guiximport.importer.Context;
import guiximport.model.ImportException;
import guiximport.model.Note;
import guiximport.model.Problem;
import guiximport.net.Download;
import guiximport.net.Request;
import guiximport.text.Lazy;
import guiximport.text.Memo;
import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Downloads a release and checks its signature, getting keys as the policy allows. */
final class Verifier {
  private static final String GNU_KEYRING = Server.ADDRESS + "gnu-keyring.gpg";

  /** A file with a good signature, and what to tell the user of it. */
  record Verified(Download file, List<Note> notes) {}

  private final Context context;
  private final Server server;
  private final Lazy<Keyring> gnuKeyring;
  private final Memo<String, Boolean> permissions = new Memo<>();

  Verifier(Context context, Server server) {
    this.server = server;
    this.context = context;
    this.gnuKeyring = new Lazy<>(() -> keyring(GNU_KEYRING));
  }

  Verified download(String url) {
    List<Signatures.Detached> signatures =
        Stream.of(".sig", ".asc")
            .map(
                ending ->
                    server.ask(
                        url + ending,
                        address ->
                            context
                                .http()
                                .parse(
                                    Request.metadata(address),
                                    file -> Signatures.parse(file.bytes()))))
            .filter(Optional::isPresent)
            .findFirst()
            .flatMap(found -> found)
            .orElseThrow(
                () ->
                    new Problem.Refused("the signature " + url + ".sig is missing", "")
                        .exception());
    Map<Signatures.Detached, Keyring.Signer> signers = new LinkedHashMap<>();
    signatures.forEach(
        signature ->
            gnuKeyring
                .get()
                .signerOf(signature)
                .ifPresent(signer -> signers.put(signature, signer)));
    List<Note> notes = new ArrayList<>();
    if (signers.isEmpty()) {
      Keyring.Signer signer = fromKeyServer(signatures.get(0), url);
      signers.put(signatures.get(0), signer);
      notes.add(
          new Note.Warning(
              "signed by "
                  + signer.description()
                  + ", a key that came from a key server and is not in the GNU keyring",
              "compare the fingerprint with the release announcement",
              Note.Topic.PROVISION));
    }
    signers
        .values()
        .forEach(
            signer ->
                notes.add(
                    new Note.Evidence("source", "good signature by " + signer.description())));
    // Failing inside parse drops the file from the cache, where a bad copy would stay for good.
    return new Verified(
        server
            .ask(
                url,
                address ->
                    context.http().parse(Request.file(address), file -> checked(file, signers)))
            .orElseThrow(() -> new Problem.Gone(url).exception()),
        notes);
  }

  private static Download checked(Download file, Map<Signatures.Detached, Keyring.Signer> signers) {
    signers.forEach(
        (signature, signer) -> {
          if (signer.revoked()) {
            throw new Problem.Refused(
                    file.url() + " is signed by the revoked key " + signer.description(), "")
                .exception();
          }
          if (!signature.isGood(signer.key(), file)) {
            throw new SyntaxException(0, 0, "bad signature by the key " + signer.description());
          }
        });
    return file;
  }

  private Keyring.Signer fromKeyServer(Signatures.Detached signature, String url) {
    String issuer = signature.issuer();
    String missing = url + " is signed by the key " + issuer + ", which ";
    if (!permissions.get(issuer, () -> mayDownload(issuer))) {
      throw new Problem.Refused(
              missing + "is not in the GNU keyring",
              "use --key-download=always to get it from a key server")
          .exception();
    }
    List<ImportException> failures = new ArrayList<>();
    for (String address :
        List.of(
            "https://keyserver.ubuntu.com/pks/lookup?op=get&options=mr&search=0x" + issuer,
            "https://keys.openpgp.org/vks/v1/"
                + (issuer.length() > 16 ? "by-fingerprint/" : "by-keyid/")
                + issuer)) {
      try {
        Optional<Keyring.Signer> signer = keyring(address).signerOf(signature);
        if (signer.isPresent()) {
          return signer.get();
        }
      } catch (ImportException failure) {
        failures.add(failure);
        context
            .warnings()
            .accept("the key server " + address.split("/", -1)[2] + " could not be asked");
      }
    }
    if (!failures.isEmpty()) {
      throw failures.get(0);
    }
    throw new Problem.Refused(missing + "is neither in the GNU keyring nor on the key servers", "")
        .exception();
  }

  /** Synchronized, so that one question is on the terminal at a time. */
  private synchronized boolean mayDownload(String issuer) {
    String policy = context.flags().choice(Gnu.KEY_DOWNLOAD);
    Predicate<String> prompt = context.host().prompt();
    return switch (policy) {
      case "always" -> true;
      case "never" -> false;
      default ->
          prompt == null
              ? policy.equals("auto")
              : prompt.test(
                  "The key "
                      + issuer
                      + " is not in the GNU keyring.  Download it from a key server?");
    };
  }

  private Keyring keyring(String url) {
    return Keyring.parse(
        server
            .ask(url, address -> context.http().get(Request.metadata(address)))
            .map(Download::bytes)
            .orElse(new byte[0]));
  }
}
