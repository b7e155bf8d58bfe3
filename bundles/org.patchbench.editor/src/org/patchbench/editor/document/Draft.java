package org.patchbench.editor.document;

/** Text that has been typed into a field and has not reached the model yet. */
public interface Draft {
    /** Invalid text stays in its field, marked. Either way it is a draft no longer. */
    void commit();

    void revert();
}
