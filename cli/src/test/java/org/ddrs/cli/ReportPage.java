package org.ddrs.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A report, written once for all the tests, since that takes seconds. */
record ReportPage(Path file, Result result) {
  static final String PRINTED =
      Shell.ROOT.resolve("generator/src/test/resources/check/PrintedDt.ddrs").toString();

  private static final Map<String, ReportPage> WRITTEN = new ConcurrentHashMap<>();

  static ReportPage of(String spec) {
    return WRITTEN.computeIfAbsent(
        spec,
        key -> {
          Path file = Path.of("target/reports", Path.of(spec).getFileName() + ".html");
          return new ReportPage(file, Result.run("report", spec, "-o", file.toString()));
        });
  }

  Document document() throws IOException {
    return Jsoup.parse(file);
  }
}
