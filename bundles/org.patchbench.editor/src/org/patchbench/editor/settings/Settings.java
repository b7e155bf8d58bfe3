package org.patchbench.editor.settings;

import java.util.Optional;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.patchbench.core.quantity.Unit;
import org.patchbench.editor.support.UiThread;

/** The preferences of the workspace. */
public final class Settings {
    static final String UNIT = "lengthUnit";
    static final String LIBRARY = "teamLibrary";
    static final IPreferenceStore STORE = createStore();

    private Settings() {}

    /** Of drawings and new designs. A value that was typed keeps its own unit. */
    public static Unit lengthUnit() {
        return Unit.MIL.symbol().equals(STORE.getString(UNIT)) ? Unit.MIL : Unit.MILLIMETRE;
    }

    /** The path of a project file whose substrates join the library. */
    public static Optional<String> teamLibrary() {
        return Optional.of(STORE.getString(LIBRARY)).filter(path -> !path.isBlank());
    }

    /** Listens, on the UI thread, for as long as the widget lives. */
    public static void onChange(Widget owner, Runnable listener) {
        UiThread ui = new UiThread(owner.getDisplay());
        IPropertyChangeListener relay = event -> ui.execute(() -> {
            if (!owner.isDisposed()) {
                listener.run();
            }
        });
        STORE.addPropertyChangeListener(relay);
        owner.addDisposeListener(event -> STORE.removePropertyChangeListener(relay));
    }

    private static IPreferenceStore createStore() {
        IPreferenceStore store = new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.patchbench.editor");
        store.setDefault(UNIT, Unit.MILLIMETRE.symbol());
        return store;
    }
}
