package guiximport.importer.gnu;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;

class KeyringTest {
  @Test
  void anUnreadableKeyHidesNoOther() {
    ByteArrayOutputStream keyring = new ByteArrayOutputStream();
    keyring.writeBytes(new byte[] {(byte) 0x98, 6, 4, 0, 0, 0, 0, 99});
    keyring.writeBytes(new Maintainer("one").certificate());
    assertThat(Keyring.parse(keyring.toByteArray()).certificates())
        .last()
        .matches(
            ring ->
                Long.toHexString(ring.getPublicKey().getKeyID())
                    .equalsIgnoreCase(new Maintainer("one").keyId().replaceFirst("^0+", "")));
  }
}
