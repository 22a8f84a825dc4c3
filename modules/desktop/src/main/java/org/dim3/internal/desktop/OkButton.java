package org.dim3.internal.desktop;

import javax.swing.JButton;
import javax.swing.JRootPane;
import org.dim3.internal.desktop.form.SettingsForm;
import org.jspecify.annotations.Nullable;

/**
 * Disables OK in the Statistics dialog while a setting is wrong. The dialog is Gephi's, and OK can be told only by being
 * its default button. It stops being that when it is disabled or another button has the focus, so it is noted at once.
 */
final class OkButton {
    private final SettingsForm form;
    private @Nullable JButton ok;

    private OkButton(SettingsForm form) {
        this.form = form;
    }

    static void follow(SettingsForm form) {
        OkButton button = new OkButton(form);
        form.addHierarchyListener(event -> button.update());
        form.addListener(button::update);
    }

    private void update() {
        JRootPane dialog = form.getRootPane();
        if (dialog == null) {
            return;
        }
        if (ok == null) {
            ok = dialog.getDefaultButton();
        }
        if (ok != null) {
            ok.setEnabled(form.settings().isPresent());
            if (ok.isEnabled() && dialog.getDefaultButton() == null) {
                dialog.setDefaultButton(ok);
            }
        }
    }
}
