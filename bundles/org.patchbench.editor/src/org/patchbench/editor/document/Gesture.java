package org.patchbench.editor.document;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.patchbench.core.quantity.Quantity;

/** A drag or a run of key steps: any number of changes that are undone as one. */
public final class Gesture {
    private final Document document;
    private Changes changes = new Changes();

    /** One value of one element. */
    public record Setting(EObject object, EStructuralFeature feature) {
        public Quantity value() {
            return (Quantity) object.eGet(feature);
        }
    }

    public Gesture(Document document) {
        this.document = document;
    }

    public void set(String label, Map<Setting, Quantity> values) {
        if (values.entrySet().stream()
                .allMatch(entry -> entry.getValue().equals(entry.getKey().value()))) {
            return;
        }
        if (document.isOpenStep(changes)) {
            changes.add(values);
            changes.redo();
            document.changed();
        } else {
            changes = new Changes();
            changes.add(values);
            document.execute(label, changes);
        }
    }

    /** The next change starts a step of its own. */
    public void end() {
        changes = new Changes();
    }

    private static final class Changes extends AbstractCommand {
        private final Map<Setting, Optional<Quantity>> before = new LinkedHashMap<>();
        private final Map<Setting, Quantity> after = new LinkedHashMap<>();

        void add(Map<Setting, Quantity> values) {
            for (Setting setting : values.keySet()) {
                boolean set = setting.object().eIsSet(setting.feature());
                before.putIfAbsent(setting, set ? Optional.of(setting.value()) : Optional.empty());
            }
            after.putAll(values);
        }

        @Override
        protected boolean prepare() {
            return true;
        }

        @Override
        public void execute() {
            redo();
        }

        @Override
        public void redo() {
            after.forEach((setting, value) -> setting.object().eSet(setting.feature(), value));
        }

        @Override
        public void undo() {
            before.forEach((setting, value) -> value.ifPresentOrElse(
                    old -> setting.object().eSet(setting.feature(), old),
                    () -> setting.object().eUnset(setting.feature())));
        }
    }
}
