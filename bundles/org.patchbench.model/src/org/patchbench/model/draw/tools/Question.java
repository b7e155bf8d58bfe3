package org.patchbench.model.draw.tools;

import java.util.List;
import java.util.function.Function;
import org.patchbench.model.draw.Edit;

/** Asks for the values of one edit. */
record Question(DraftingState drafting, String hint, List<Prompt> prompts, Function<Entries, Edit> edit)
        implements Tool {
    @Override
    public void enter(Entries entries) {
        drafting.execute(edit.apply(entries));
        drafting.use(ToolKind.SELECT);
    }

    @Override
    public void press(Pointer pointer) {
        drafting.use(ToolKind.SELECT);
    }
}
