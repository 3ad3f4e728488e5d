package guiximport.net;

import guiximport.model.Sha256;

/**
 * Sees a body while it arrives. It sees nothing of one that was cached, and may see several tries.
 */
public interface Tap {
  /** One try. It is closed whether or not the body came whole. */
  interface Flow extends AutoCloseable {
    void write(byte[] bytes, int count);

    /** The body was whole, and has this hash. */
    void finish(Sha256 body);

    @Override
    void close();
  }

  Flow open();
}
