package org.dim3.internal.desktop;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;

/** Tools &gt; Run DIM3: opens the window and runs with the settings in it. */
@ActionID(category = "Tools", id = "org.dim3.Run")
@ActionRegistration(displayName = "#run", iconBase = Dim3Window.ICON)
@ActionReference(path = "Menu/Tools", position = 33)
public final class RunAction implements ActionListener {
    @Override
    public void actionPerformed(ActionEvent event) {
        Dim3Window.openAndRun();
    }
}
