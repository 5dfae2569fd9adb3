package shunt.mapf.viewer.page;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** JSON in ASCII with no {@code <}, so that no string can end the script element that holds it. */
final class ScriptSafeJson extends CharacterEscapes {
  private static final long serialVersionUID = 1;

  private ScriptSafeJson() {}

  /** Returns a generator that leaves {@code out} open. */
  static JsonGenerator generator(Writer out) throws IOException {
    return new JsonFactoryBuilder()
        .characterEscapes(new ScriptSafeJson())
        .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
        .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
        .build()
        .createGenerator(out);
  }

  @Override
  public int[] getEscapeCodesForAscii() {
    int[] codes = standardAsciiEscapesForJSON();
    codes['<'] = ESCAPE_STANDARD;
    return codes;
  }

  @Override
  public @Nullable SerializableString getEscapeSequence(int character) {
    return null;
  }
}
