package org.ddrs.generator.internal.proof.store;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializationContext;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.model.source.Digest;
import org.ddrs.generator.internal.proof.certificate.Certificate;
import org.ddrs.generator.internal.proof.certificate.Order;
import org.ddrs.generator.internal.proof.certificate.Step;

/**
 * A certificate as JSON, with a digest of the rules that it is for. This is a cache and not a
 * format: text that does not read is ignored, and what does read must still pass the checker.
 *
 * <p>The digest is of the printed rules, and not a {@link SpecDigest}: users keep certificates from
 * one release to the next, and that digest changes with the classes of the model.
 */
public final class CertificateText {
  private static final String KIND = "kind";

  private static final Gson GSON =
      new GsonBuilder()
          .serializeNulls()
          .disableHtmlEscaping()
          .registerTypeAdapter(Step.class, new Tagged<>(Step.class))
          .registerTypeAdapter(Order.class, new Tagged<>(Order.class))
          .create();

  private record Stored(String rules, Certificate certificate) {}

  private CertificateText() {}

  public static String write(Certificate certificate, List<String> rules) {
    return GSON.toJson(new Stored(digest(rules), certificate)) + "\n";
  }

  /** Empty if the text is damaged, or is for other rules. */
  public static Optional<Certificate> read(String text, List<String> rules) {
    try {
      Stored stored = GSON.fromJson(text, Stored.class);
      return isComplete(GSON.toJsonTree(stored)) && stored.rules().equals(digest(rules))
          ? Optional.of(stored.certificate())
          : Optional.empty();
    } catch (JsonParseException damaged) {
      return Optional.empty();
    }
  }

  /** Gson makes null of whatever is missing. */
  private static boolean isComplete(JsonElement json) {
    Collection<JsonElement> parts =
        json.isJsonObject()
            ? json.getAsJsonObject().asMap().values()
            : json.isJsonArray() ? json.getAsJsonArray().asList() : List.of();
    return !json.isJsonNull() && parts.stream().allMatch(CertificateText::isComplete);
  }

  private static String digest(List<String> rules) {
    return Digest.of(String.join("\n", rules));
  }

  /** Writes a value of a sealed interface with the name of its class. */
  private record Tagged<T>(Class<T> sealed) implements JsonSerializer<T>, JsonDeserializer<T> {
    @Override
    public JsonElement serialize(T value, Type type, JsonSerializationContext context) {
      JsonObject object = new JsonObject();
      object.addProperty(KIND, value.getClass().getSimpleName());
      object.asMap().putAll(context.serialize(value).getAsJsonObject().asMap());
      return object;
    }

    @Override
    public T deserialize(JsonElement json, Type type, JsonDeserializationContext context) {
      for (Class<?> kind : sealed.getPermittedSubclasses()) {
        if (json.isJsonObject()
            && new JsonPrimitive(kind.getSimpleName()).equals(json.getAsJsonObject().get(KIND))) {
          return sealed.cast(context.deserialize(json, kind));
        }
      }
      throw new JsonParseException("not a kind of " + sealed.getSimpleName());
    }
  }
}
