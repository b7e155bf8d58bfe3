package org.patchbench.editor.welcome;

import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.jspecify.annotations.Nullable;
import org.patchbench.editor.support.Icons;

/** Stands for the welcome page among the open editors, and brings it back after a restart. */
public record WelcomeInput() implements IEditorInput, IPersistableElement, IElementFactory {
    /** Of the editor, and of this factory. */
    static final String ID = "org.patchbench.welcome";

    /** False keeps it out of the list of recent files. */
    @Override
    public boolean exists() {
        return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icons.descriptor("antenna");
    }

    @Override
    public String getName() {
        return "Welcome";
    }

    @Override
    public String getToolTipText() {
        return getName();
    }

    @Override
    public IPersistableElement getPersistable() {
        return this;
    }

    @Override
    public String getFactoryId() {
        return ID;
    }

    @Override
    public void saveState(IMemento memento) {
        // All welcome pages are alike.
    }

    @Override
    public IAdaptable createElement(IMemento memento) {
        return this;
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        return null;
    }
}
