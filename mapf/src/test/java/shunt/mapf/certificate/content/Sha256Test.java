package shunt.mapf.certificate.content;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Sha256Test {
  @Test
  void agreesWithTheJdkAtEveryLengthOfTheLastBlock() throws NoSuchAlgorithmException {
    Random random = new Random(1);
    for (int length = 0; length < 3_000_000; length += length < 300 ? 1 : length) {
      byte[] bytes = new byte[length];
      random.nextBytes(bytes);
      Sha256 hash = new Sha256();
      hash.add(bytes);
      byte[] expected = MessageDigest.getInstance("SHA-256").digest(bytes);
      assertEquals(HexFormat.of().formatHex(expected), hash.finish(), "length " + length);
    }
  }
}
