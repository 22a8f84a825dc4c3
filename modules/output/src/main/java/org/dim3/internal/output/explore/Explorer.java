package org.dim3.internal.output.explore;

import com.google.gson.Gson;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dim3.internal.output.canvas.Resources;
import org.dim3.internal.output.names.Presentation;

/** explore.html: the page, its style, its script, D3 and the data in one file. */
public final class Explorer {
    private static final Pattern PART = Pattern.compile("/\\* (\\S+) \\*/");

    private Explorer() {}

    /** The page starts with the nodes arranged by community, and offers the graph's own positions if there are any. */
    public static String html(Presentation shown, Places arranged, Optional<Places> own) {
        // Gson writes < as an escape, so no label can end the element that holds the data.
        String data = new Gson().toJson(new PageData(shown).json(arranged, own));
        String page = Resources.text(Explorer.class, "explore.html");
        StringBuilder html = new StringBuilder(data.length() + 400_000);
        Matcher part = PART.matcher(page);
        while (part.find()) {
            part.appendReplacement(html, "");
            html.append(part.group(1).equals("data") ? data : Resources.text(Explorer.class, part.group(1)));
        }
        return part.appendTail(html).toString();
    }
}
