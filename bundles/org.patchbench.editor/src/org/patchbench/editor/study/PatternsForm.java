package org.patchbench.editor.study;

import org.eclipse.emf.edit.command.RemoveCommand;
import org.patchbench.editor.document.Document;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.PatternRecord;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.Subject;

/** The measured patterns of an antenna, and how each lies over the cuts. */
final class PatternsForm {
    private PatternsForm() {}

    static void build(SettingsPane form, Document document, Subject antenna, Runnable importer) {
        form.heading("Patterns");
        if (antenna.getPatterns().isEmpty()) {
            form.hint("Drop a table of angle and level, or an MSI file, to see it over the cuts.");
        }
        for (PatternRecord pattern : antenna.getPatterns()) {
            form.fields(
                    pattern,
                    Field.of(pattern.eClass()).stream().map(Field::feature).toList());
            form.link(
                    form.body(),
                    "remove:" + antenna.getPatterns().indexOf(pattern),
                    "Remove this pattern",
                    () -> document.execute(
                            "Remove Pattern",
                            RemoveCommand.create(
                                    document.domain(), antenna, ProjectPackage.Literals.SUBJECT__PATTERNS, pattern)));
        }
        form.link(form.body(), "pattern", "Import a pattern...", importer);
    }
}
