package org.dim3.internal.cli.render;

import java.awt.geom.Point2D;
import java.util.regex.Pattern;

/** Draws to SVG, with text kept as text so that it can be edited. */
final class SvgCanvas implements Canvas {
    private static final Pattern NOT_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

    private final StringBuilder svg = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

    SvgCanvas(int width, int height) {
        open("svg")
                .set("xmlns", "http://www.w3.org/2000/svg")
                .set("width", width)
                .set("height", height);
        set("viewBox", "0 0 " + Picture.WIDTH + " " + Picture.HEIGHT);
        set("font-family", "Liberation Sans, Arial, Helvetica, sans-serif").svg.append(">\n");
        open("rect").set("width", "100%").set("height", "100%").fill(0xFFFFFF);
    }

    @Override
    public void line(Point2D from, Point2D to, int colour, double opacity) {
        open("path").set("d", "M" + pair(from) + "L" + pair(to));
        set("stroke", hex(colour)).set("stroke-opacity", opacity).svg.append("/>\n");
    }

    @Override
    public void disc(Point2D centre, double radius, int colour) {
        open("circle")
                .set("cx", centre.getX())
                .set("cy", centre.getY())
                .set("r", radius)
                .fill(colour);
    }

    @Override
    public void wedge(Point2D centre, double radius, double start, double share, int colour) {
        String arc = "A" + round(radius) + "," + round(radius) + " 0 " + (share > 0.5 ? 1 : 0) + " 1 ";
        String path = "M" + pair(centre) + "L" + rim(centre, radius, start) + arc + rim(centre, radius, start + share);
        open("path").set("d", path + "Z").fill(colour);
    }

    @Override
    public void text(String text, Point2D point, boolean centred, double size, int colour) {
        open("text").set("x", point.getX()).set("y", point.getY()).set("font-size", size);
        set("text-anchor", centred ? "middle" : "start").set("fill", hex(colour));
        String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        svg.append('>').append(NOT_XML.matcher(escaped).replaceAll(" ")).append("</text>\n");
    }

    String document() {
        return svg + "</svg>\n";
    }

    private SvgCanvas open(String element) {
        svg.append('<').append(element);
        return this;
    }

    private SvgCanvas set(String name, String value) {
        svg.append(' ').append(name).append("=\"").append(value).append('"');
        return this;
    }

    private SvgCanvas set(String name, double value) {
        return set(name, round(value));
    }

    private void fill(int colour) {
        set("fill", hex(colour)).svg.append("/>\n");
    }

    private static String rim(Point2D centre, double radius, double turn) {
        double angle = 2 * Math.PI * turn;
        return round(centre.getX() + radius * Math.sin(angle)) + "," + round(centre.getY() - radius * Math.cos(angle));
    }

    private static String pair(Point2D point) {
        return round(point.getX()) + "," + round(point.getY());
    }

    private static String round(double value) {
        long hundredths = Math.round(100 * value);
        return hundredths % 100 == 0 ? Long.toString(hundredths / 100) : Double.toString(hundredths / 100.0);
    }

    private static String hex(int colour) {
        return "#" + Integer.toHexString(colour | 0xFF000000).substring(2);
    }
}
