package org.patchbench.cli;

import org.patchbench.model.edit.Conversion;
import org.patchbench.model.edit.Edits;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.Subject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Convert to Layout. */
@Command(name = "convert", description = "Turns an antenna or an array into a drawn layout with variables.")
final class ConvertCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private ProjectOptions project;

    @Mixin
    private ProjectOutput output;

    @Override
    public void run() {
        if (!output.isAsked()) {
            throw Failure.badInput("Name the project to write with -o FILE.");
        }
        ProjectInput input = project.input();
        output.check(input);
        Subject subject = input.one(project.antenna());
        try {
            Edits.execute(domain -> Conversion.toLayout(domain, subject));
        } catch (IllegalArgumentException refused) {
            throw Failure.badInput(input.name() + ": " + refused.getMessage(), refused);
        }
        output.write(input);
        DrawnLayout layout = input.project().getLayouts().getLast();
        command.commandLine().getOut().println("Layout \"" + layout.getName() + "\"");
        layout.getVariables()
                .forEach(it -> command.commandLine().getOut().println("  " + it.getName() + " = " + it.getValue()));
    }
}
