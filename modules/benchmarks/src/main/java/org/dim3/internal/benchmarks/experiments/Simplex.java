package org.dim3.internal.benchmarks.experiments;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.output.names.Palette;

/** Draws memberships in three communities as points in a triangle, with one triangle for each snapshot. */
final class Simplex {
    static final List<String> CORNERS = List.of("A", "B", "C");

    private static final int PANEL = 340;
    private static final int HEIGHT = 350;
    private static final double[] CORNER_X = {170, 30, 310};
    private static final double[] CORNER_Y = {60, 302, 302};
    private static final double LABEL_ROOM = 13;

    private final StringBuilder svg = new StringBuilder();
    private final Fit fit;

    private Simplex(Fit fit) {
        this.fit = fit;
    }

    static String svg(Fit fit) {
        Simplex picture = new Simplex(fit);
        int snapshots = fit.network().snapshotCount();
        picture.line("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 " + PANEL * snapshots + " " + HEIGHT
                + "' font-family='sans-serif' text-anchor='middle'>");
        picture.line("<rect width='100%' height='100%' fill='white'/>");
        for (int snapshot = 0; snapshot < snapshots; snapshot++) {
            picture.line("<g transform='translate(" + PANEL * snapshot + ",0)'>");
            picture.frame(snapshot);
            picture.nodes(snapshot);
            picture.line("</g>");
        }
        picture.line("</svg>");
        return picture.svg.toString();
    }

    private void frame(int snapshot) {
        text("Time " + (snapshot + 1), CORNER_X[0], 22, 15);
        StringBuilder corners = new StringBuilder();
        for (int corner = 0; corner < CORNERS.size(); corner++) {
            corners.append(CORNER_X[corner])
                    .append(',')
                    .append(CORNER_Y[corner])
                    .append(' ');
            text(CORNERS.get(corner), CORNER_X[corner], CORNER_Y[corner] + (corner == 0 ? -14 : 28), 15);
        }
        line("<polygon points='" + corners + "' fill='none' stroke='#999'/>");
    }

    private void nodes(int snapshot) {
        Slots slots = fit.network().slots();
        List<Point2D> points = new ArrayList<>();
        for (int rank = 0; rank < slots.countIn(snapshot); rank++) {
            int slot = slots.in(snapshot, rank);
            double x = 0;
            double y = 0;
            for (int corner = 0; corner < CORNERS.size(); corner++) {
                x += fit.memberships().weightOf(slot, corner) * CORNER_X[corner];
                y += fit.memberships().weightOf(slot, corner) * CORNER_Y[corner];
            }
            points.add(new Point2D.Double(x, y));
            int colour = Palette.rgb(fit.memberships().main(slot)) & 0xFFFFFF;
            line(String.format(Locale.ROOT, "<circle cx='%.1f' cy='%.1f' r='4' fill='#%06x'/>", x, y, colour));
        }
        for (int rank = 0; rank < slots.countIn(snapshot); rank++) {
            Point2D point = points.get(rank);
            Point2D place = freePlace(point, points);
            points.add(place);
            line(String.format(
                    Locale.ROOT,
                    "<path d='M%.1f %.1fL%.1f %.1f' stroke='black' opacity='0.2'/>",
                    point.getX(),
                    point.getY(),
                    place.getX(),
                    place.getY()));
            text(fit.network().id(slots.node(slots.in(snapshot, rank))), place.getX(), place.getY() + 4, 11);
        }
    }

    /** The first place on a spiral around the point that is clear of all marks and labels. */
    private static Point2D freePlace(Point2D point, List<Point2D> taken) {
        for (double angle = 0; ; angle += 0.3) {
            double radius = LABEL_ROOM + angle / 2;
            Point2D place = new Point2D.Double(
                    point.getX() + radius * Math.cos(angle), point.getY() + radius * Math.sin(angle));
            if (taken.stream().allMatch(other -> other.distance(place) >= LABEL_ROOM)) {
                return place;
            }
        }
    }

    private void text(String text, double x, double y, int size) {
        String escaped = text.replace("&", "&amp;").replace("<", "&lt;");
        line(String.format(Locale.ROOT, "<text x='%.1f' y='%.1f' font-size='%d'>%s</text>", x, y, size, escaped));
    }

    private void line(String element) {
        svg.append(element).append('\n');
    }
}
