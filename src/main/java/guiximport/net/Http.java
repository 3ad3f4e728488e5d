package guiximport.net;

import static java.nio.charset.StandardCharsets.UTF_8;

import guiximport.model.Digest;
import guiximport.model.Limits;
import guiximport.model.Problem;
import guiximport.model.Sha256;
import guiximport.text.Data;
import guiximport.text.Json;
import guiximport.text.Lazy;
import guiximport.text.Lull;
import guiximport.text.Memo;
import guiximport.text.SyntaxException;
import guiximport.text.Workers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The only way to upstream. Every method returns empty on 404 or 410, and throws if we could not
 * ask. Safe for many threads; a request is made at most once in a run.
 */
public final class Http {
  private static final Duration FRESH = Duration.ofMinutes(10);

  /** How far replies of earlier runs are believed. */
  public enum Policy {
    /** Files for good; metadata for ten minutes, then by its ETag. */
    USUAL,
    /** Files for good; metadata by its ETag. */
    REVALIDATE,
    IGNORE,
    OFFLINE
  }

  private final Cache cache;
  private final @Nullable Mirror mirror;
  private final Policy policy;
  private final Consumer<String> log;
  private final Lazy<Transport> transport;
  private final Memo<String, Optional<Download>> replies = new Memo<>();

  public Http(
      Cache cache,
      @Nullable Mirror mirror,
      Policy policy,
      Map<String, String> environment,
      Patience patience,
      Consumer<String> log) {
    this.cache = cache;
    this.mirror = mirror;
    this.policy = policy;
    this.log = log;
    this.transport =
        new Lazy<>(
            () ->
                new Transport(
                    new Connection(environment, patience, cache),
                    mirror instanceof Mirror.Server server ? server : null,
                    patience,
                    log));
  }

  public Optional<Mirror> mirror() {
    return Optional.ofNullable(mirror);
  }

  /**
   * A directory on disk for what is too large for memory. The usual temporary one may be memory
   * itself.
   */
  public Path scratch() {
    return cache.directory();
  }

  public Optional<Download> get(Request request) {
    return replies.get(request.identity(), () -> obtain(request, policy));
  }

  /**
   * What another program fetches, such as {@code svn}, kept and reused like the reply to the given
   * request, which is never sent.
   */
  public Download produced(Request request, Supplier<byte[]> producer) {
    return replies
        .get(
            request.identity(),
            () ->
                cached(
                    request,
                    mirror instanceof Mirror.Directory ? Policy.IGNORE : policy,
                    stale -> {
                      try {
                        return new Cache.Entry(
                            cache.store(new ByteArrayInputStream(producer.get()), request, -1),
                            request.url(),
                            "",
                            route(),
                            System.currentTimeMillis());
                      } catch (IOException e) {
                        throw new UncheckedIOException(e);
                      }
                    }))
        .orElseThrow(() -> new Problem.Gone(request.url()).exception());
  }

  public Optional<String> text(String url) {
    return get(Request.metadata(url)).map(Download::text);
  }

  public Optional<Data> json(String url) {
    return json(Request.metadata(url), key -> false);
  }

  /** Reads JSON, less the fields whose keys are {@code skipped}, which saves memory. */
  public Optional<Data> json(Request request, Predicate<String> skipped) {
    return parse(
        request,
        download -> {
          try (InputStream in = download.open()) {
            in.mark(64);
            if (new String(in.readNBytes(64), UTF_8).stripLeading().startsWith("<")) {
              throw new SyntaxException(0, 0, "expected JSON, found a web page");
            }
            in.reset();
            return Json.parse(in, skipped);
          } catch (IOException e) {
            throw Problem.ofFile(download.file(), e).exception();
          }
        });
  }

  /** Parses a reply. One that does not parse is named in the error and not kept in the cache. */
  public <T> Optional<T> parse(Request request, Function<Download, T> parser) {
    try {
      return get(request).map(parser);
    } catch (SyntaxException e) {
      if (!(mirror instanceof Mirror.Directory)) {
        cache.evict(request);
      }
      throw e.in(request.url());
    }
  }

  /** A released file that must exist and match upstream's digests. */
  public Download download(String url, List<Digest> digests) {
    return require(Request.file(url), digests);
  }

  /** The same for a request with more to it than an address. */
  public Download require(Request request, List<Digest> digests) {
    return download(request, digests)
        .orElseThrow(() -> new Problem.Gone(request.url()).exception());
  }

  public Optional<Download> download(Request request, List<Digest> digests) {
    Optional<Download> download = get(request);
    if (download.isPresent()
        && mismatch(download.get(), digests).isPresent()
        && policy != Policy.OFFLINE) {
      // Upstream may have replaced the file since we cached it.
      download = obtain(request, Policy.IGNORE);
    }
    Optional<Problem> mismatch = download.flatMap(file -> mismatch(file, digests));
    if (mismatch.isPresent()) {
      cache.evict(request);
      throw mismatch.get().exception();
    }
    return download;
  }

  private static Optional<Problem> mismatch(Download download, List<Digest> digests) {
    for (Digest expected : digests) {
      String actual = download.digest(expected.algorithm());
      if (!actual.equals(expected.hex())) {
        return Optional.of(new Problem.DigestMismatch(download.url(), expected, actual));
      }
    }
    return Optional.empty();
  }

  private Optional<Download> obtain(Request request, Policy belief) {
    if (mirror instanceof Mirror.Directory directory) {
      log.accept("read " + request.url() + " from the mirror");
      Lull.begin();
      return directory.file(URI.create(request.url())).map(file -> local(request, file));
    }
    return cached(request, belief, stale -> refresh(request, stale.orElse(null)));
  }

  private Optional<Download> cached(
      Request request, Policy belief, Function<Optional<Cache.Entry>, Cache.Entry> refresh) {
    Cache.Entry entry = belief == Policy.IGNORE ? null : cache.find(request).orElse(null);
    if (entry != null && (belief == Policy.OFFLINE || isFresh(request, entry))) {
      log.accept("cached " + request.url());
      Lull.begin();
    } else if (belief == Policy.OFFLINE) {
      throw new Problem.NotCached(request.url()).exception();
    } else {
      Workers.expectWaiting();
      entry = refresh.apply(Optional.ofNullable(entry));
      cache.put(request, entry);
    }
    Sha256 body = entry.body();
    return body == null
        ? Optional.empty()
        : Optional.of(new Download(request.url(), entry.finalUrl(), cache.file(body), body));
  }

  /** What one mirror said is never taken for what another, or upstream itself, would say. */
  private boolean isFresh(Request request, Cache.Entry entry) {
    long age = System.currentTimeMillis() - entry.fetchedMillis();
    return entry.body() != null
        && entry.route().equals(route())
        && (request.immutable() || (policy == Policy.USUAL && age >= 0 && age < FRESH.toMillis()));
  }

  private Cache.Entry refresh(Request request, Cache.@Nullable Entry stale) {
    Reply reply =
        transport
            .get()
            .fetch(
                request,
                stale == null || request.body() != null || !stale.route().equals(route())
                    ? ""
                    : stale.etag());
    long now = System.currentTimeMillis();
    if (reply instanceof Reply.Body body) {
      return new Cache.Entry(body.sha256(), body.finalUrl(), body.etag(), route(), now);
    }
    return reply instanceof Reply.NotModified && stale != null
        ? new Cache.Entry(stale.body(), stale.finalUrl(), stale.etag(), route(), now)
        : new Cache.Entry(null, "", "", route(), now);
  }

  private String route() {
    return mirror == null ? "" : mirror.toString();
  }

  private static Download local(Request request, Path file) {
    try {
      if (Files.size(file) > request.maxBytes()) {
        throw Limits.exceeded(request.url(), request.maxBytes());
      }
      return new Download(
          request.url(), request.url(), file, new Sha256(Download.hash(file, "SHA-256")));
    } catch (IOException e) {
      throw Problem.ofFile(file, e).exception();
    }
  }
}
