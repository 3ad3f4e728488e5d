package guiximport.net;

import static java.util.Objects.requireNonNullElse;

import guiximport.model.Problem;
import guiximport.text.Background;
import guiximport.text.Credentials;
import guiximport.text.Memo;
import guiximport.text.Table;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gets a final reply from the network: mirror, redirects, host limits and retries. */
final class Transport {
  private static final int MAX_REDIRECTS = 10;
  private static final int MAX_TIMEOUTS = 2;

  private final Connection connection;
  private final Mirror.@Nullable Server mirror;
  private final Patience patience;
  private final Consumer<String> log;
  private final Memo<String, HostGate> gates = new Memo<>();
  private final Map<String, CompletableFuture<Void>> early = new ConcurrentHashMap<>();

  Transport(
      Connection connection,
      Mirror.@Nullable Server mirror,
      Patience patience,
      Consumer<String> log) {
    this.connection = connection;
    this.mirror = mirror;
    this.patience = patience;
    this.log = log;
  }

  /** Returns a body, "not modified" or "absent". */
  Reply fetch(Request request, String etag) {
    URI first = URI.create(request.url());
    URI current = first;
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      String authorization =
          mirror != null
              ? mirror.authorization()
              : Urls.origin(current).equals(Urls.origin(first)) ? request.authorization() : null;
      Reply reply = persist(request, current, authorization, etag);
      if (reply instanceof Reply.Body body) {
        return new Reply.Body(body.sha256(), body.etag(), current.toString());
      }
      if (!(reply instanceof Reply.Redirect redirect)) {
        return reply;
      }
      current = follow(request, current, redirect.location());
    }
    throw new Problem.Unreachable(request.url(), "more than " + MAX_REDIRECTS + " redirects")
        .exception();
  }

  private URI follow(Request request, URI from, String location) {
    URI next;
    try {
      URI written = new URI(Credentials.removed(location).replace(" ", "%20"));
      URI base = from.getRawPath().isEmpty() ? from.resolve("/") : from;
      next =
          Urls.parse(
              (mirror != null ? mirror.redirected(base, written) : base.resolve(written))
                  .toString());
    } catch (URISyntaxException e) {
      throw new Problem.Unreachable(request.url(), "redirected to an invalid address").exception();
    }
    if (mirror == null && from.getScheme().equals("https") && next.getScheme().equals("http")) {
      throw new Problem.Unreachable(request.url(), "redirected from HTTPS to the insecure " + next)
          .exception();
    }
    return next;
  }

  private Reply persist(
      Request request, URI upstream, @Nullable String authorization, String etag) {
    URI target = mirror != null ? mirror.locate(upstream) : upstream;
    HostGate gate = gates.get(upstream.getHost(), () -> gate(target.getHost(), upstream.getHost()));
    Optional.ofNullable(early.remove(target.getHost())).ifPresent(CompletableFuture::join);
    long answers = gate.answers();
    int timeouts = 0;
    for (int attempt = 1; ; attempt++) {
      gate.enter(request.url(), patience.longestPause());
      Reply reply;
      try {
        log.accept((request.body() == null ? "GET " : "POST ") + upstream);
        reply = connection.exchange(request, target, authorization, etag, gate.silence(patience));
        if (reply instanceof Reply.Failure failure && failure.cause() == Problem.Cause.SILENT) {
          if (++timeouts == MAX_TIMEOUTS) {
            gate.giveUpUnlessAnsweredSince(answers);
          }
        } else {
          gate.answered();
        }
        if (reply instanceof Reply.Failure failure && failure.rateLimit()) {
          gate.pause(pause(failure, attempt));
        }
      } finally {
        gate.leave();
      }
      if (!(reply instanceof Reply.Failure failure)) {
        return reply;
      }
      Duration pause = pause(failure, attempt);
      if (attempt >= patience.attempts()
          || timeouts == MAX_TIMEOUTS
          || pause.compareTo(patience.longestPause()) > 0) {
        throw (failure.rateLimit()
                ? new Problem.RateLimited(request.url(), pause.toSeconds())
                : mirror != null
                    ? new Problem.Unreachable(
                        request.url(), "the mirror " + mirror + " failed: " + failure.reason())
                    : new Problem.Unreachable(request.url(), failure.reason(), failure.cause()))
            .exception();
      }
      log.accept(upstream + ": " + failure.reason() + "; trying again");
      HostGate.sleep(pause.toMillis());
    }
  }

  private Duration pause(Reply.Failure failure, int attempt) {
    return requireNonNullElse(
        failure.pause(), patience.backOff().multipliedBy(1L << (attempt - 1)));
  }

  /** A mirror has limits of its own, but is no quicker than the host that it may have to ask. */
  private HostGate gate(String host, String upstream) {
    Table.Row row = rowOf(host);
    if (mirror == null && !row.cell(4).isEmpty()) {
      connectEarly(row.cell(4));
    }
    return new HostGate(
        Integer.parseInt(row.cell(1)),
        Long.parseLong(row.cell(2)),
        Integer.parseInt(rowOf(upstream).cell(3)));
  }

  private static Table.Row rowOf(String host) {
    return Table.rows(Transport.class, "hosts.tsv").stream()
        .filter(entry -> entry.cell(0).equals(host) || entry.cell(0).equals("*"))
        .findFirst()
        .orElseThrow();
  }

  /** A second host's handshakes then cost no time of their own. */
  private void connectEarly(String host) {
    URI origin = URI.create("https://" + host + "/");
    log.accept("HEAD " + origin);
    early.put(
        host,
        CompletableFuture.runAsync(
                () -> connection.prepare(origin), task -> Background.start("connect", task))
            .completeOnTimeout(null, 1, TimeUnit.SECONDS));
  }
}
