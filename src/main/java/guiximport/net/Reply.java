package guiximport.net;

import guiximport.model.Problem;
import guiximport.model.Sha256;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** How one exchange with a server ended. */
sealed interface Reply {
  record Body(Sha256 sha256, String etag, String finalUrl) implements Reply {}

  record NotModified() implements Reply {}

  record Absent() implements Reply {}

  record Redirect(String location) implements Reply {}

  /** Worth another try, after {@code pause} if the server named one. */
  record Failure(String reason, Problem.Cause cause, boolean rateLimit, @Nullable Duration pause)
      implements Reply {}
}
