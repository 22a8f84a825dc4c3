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
        show(text, 0x8A5300, 0xF0C060);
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

    private void show(String text, int onLight, int onDark) {
        setForeground(new Color(UIManager.getBoolean("nb.dark.theme") ? onDark : onLight));
        setText(text);
        setVisible(!text.isEmpty());
    }
}
