package org.ddrs.generator.internal.explain.report;

import freemarker.ext.beans.ZeroArgumentNonVoidMethodPolicy;
import freemarker.template.Configuration;
import freemarker.template.DefaultObjectWrapperBuilder;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ddrs.generator.internal.model.spec.Spec;

/** Fills the template. FreeMarker escapes every value in a file that ends in {@code .ftlh}. */
public final class PageWriter {
  /** How every page starts. A file that starts so may be replaced. */
  public static final String MARK =
      "<!DOCTYPE html>\n<!-- Written by ddrs report, which may overwrite this file. -->\n";

  private PageWriter() {}

  /** Renders the page. Call it on a stack as deep as the terms. */
  public static String write(Spec spec, List<Claim> claims) {
    Configuration engine = new Configuration(Configuration.VERSION_2_3_35);
    engine.setClassForTemplateLoading(PageWriter.class, "");
    // FreeMarker knows records only from a multi-release jar, which a shaded one is not.
    DefaultObjectWrapperBuilder objects =
        new DefaultObjectWrapperBuilder(Configuration.VERSION_2_3_35);
    objects.setDefaultZeroArgumentNonVoidMethodPolicy(
        ZeroArgumentNonVoidMethodPolicy.BOTH_METHOD_AND_PROPERTY_UNLESS_BEAN_PROPERTY_READ_METHOD);
    objects.setRecordZeroArgumentNonVoidMethodPolicy(
        objects.getDefaultZeroArgumentNonVoidMethodPolicy());
    engine.setObjectWrapper(objects.build());
    engine.setDefaultEncoding("UTF-8");
    engine.setLocale(Locale.US);
    engine.setLocalizedLookup(false);
    engine.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    engine.setLogTemplateExceptions(false);
    StringWriter page = new StringWriter().append(MARK);
    try {
      engine.getTemplate("page.ftlh").process(Map.of("page", new Contents(spec, claims)), page);
    } catch (IOException | TemplateException e) {
      throw new IllegalStateException("the template of the report is faulty: " + e.getMessage(), e);
    }
    return page.toString();
  }
}
