package org.ddrs.cli;

import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.File;
import java.util.List;
import org.ddrs.generator.RewriteSystem;

/** One JSON object on one line for each spec. A list that would be empty is left out. */
record JsonOutput(Terminal terminal) implements CheckOutput {
  private static final Gson GSON =
      new GsonBuilder()
          .setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true))
          .disableHtmlEscaping()
          .create();

  @Override
  public void checked(RewriteSystem system, List<Entry> entries, List<String> warnings) {
    JsonObject properties = new JsonObject();
    for (Entry entry : entries) {
      JsonObject property = new JsonObject();
      property.addProperty("verdict", entry.verdict().toString());
      add(property, "evidence", entry.evidence());
      add(property, "proof", entry.argument());
      properties.add(entry.property().toString(), property);
    }
    JsonObject object = object(system.name(), system.file());
    object.add("properties", properties);
    add(object, "warnings", warnings);
    terminal.out().println(GSON.toJson(object));
  }

  /** With no header to go by, the spec is named after its file. */
  @Override
  public void unreadable(String spec, String error) {
    JsonObject object = object(new File(spec).getName().replaceFirst("\\.[^.]*$", ""), spec);
    object.addProperty("error", error);
    terminal.out().println(GSON.toJson(object));
  }

  private static JsonObject object(String name, String file) {
    JsonObject object = new JsonObject();
    object.addProperty("spec", name);
    object.addProperty("file", file);
    return object;
  }

  private static void add(JsonObject object, String key, List<String> texts) {
    if (!texts.isEmpty()) {
      JsonArray array = new JsonArray();
      texts.forEach(array::add);
      object.add(key, array);
    }
  }
}
