package org.dim3.internal.desktop.widget;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import javax.swing.text.DefaultCaret;

/** A paragraph that wraps, is never read as HTML, and takes no room when empty. */
public final class Note extends JTextArea {
    private static final int WARNING_ON_LIGHT = 0x8A5300;
    private static final int WARNING_ON_DARK = 0xF0C060;

    public Note() {
        setEditable(false);
        setFocusable(false);
        setOpaque(false);
        setBorder(null);
        setLineWrap(true);
        setWrapStyleWord(true);
        setFont(UIManager.getFont("Label.font"));
        setVisible(false);
        // Otherwise new text scrolls the panel to itself.
        ((DefaultCaret) getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                revalidate();
            }
        });
    }

    public static Note hint(String text) {
        Note note = new Note();
        note.showHint(text);
        return note;
    }

    public void showPlain(String text) {
        show(text, 0x1A1A1A, 0xDDDDDD);
    }

    public void showHint(String text) {
        show(text, 0x5F6368, 0xAAAAAA);
    }

    public void showWarning(String text) {
        show(text, WARNING_ON_LIGHT, WARNING_ON_DARK);
    }

    static Color warningColour() {
        return colour(WARNING_ON_LIGHT, WARNING_ON_DARK);
    }

    public void showError(String text) {
        show(text, 0xB3261E, 0xFF8A80);
    }

    public void clear() {
        showPlain("");
    }

    /** It asks for no width, so that the panel can shrink again. */
    @Override
    public Dimension getPreferredSize() {
        return new Dimension(1, getWidth() > 0 ? super.getPreferredSize().height : getRowHeight());
    }

    @Override
    public Dimension getMinimumSize() {
        return getPreferredSize();
    }

    private static Color colour(int onLight, int onDark) {
        return new Color(UIManager.getBoolean("nb.dark.theme") ? onDark : onLight);
    }

    private void show(String text, int onLight, int onDark) {
        setForeground(colour(onLight, onDark));
        setText(text);
        setVisible(!text.isEmpty());
    }
}
