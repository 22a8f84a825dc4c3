package org.dim3.core;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A hyperparameter that is either held at one value or sampled under a prior. */
public final class Hyperparameter {
    private final double value;
    private final double first;
    private final double second;

    private Hyperparameter(double value, double first, double second) {
        this.value = value;
        this.first = first;
        this.second = second;
    }

    /** Holds the hyperparameter at a value. */
    public static Hyperparameter fixed(double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new InputException(
                    "A fixed hyperparameter must be a number that is not negative, not " + value + ".");
        }
        return new Hyperparameter(value, 1, 1);
    }

    /** Samples the hyperparameter under Gamma(shape, rate) or, for one that is a probability, Beta(first, second). */
    public static Hyperparameter prior(double first, double second) {
        if (!(first > 0 && second > 0 && Double.isFinite(first + second))) {
            throw new InputException("A prior takes two numbers above 0, not " + first + " and " + second + ".");
        }
        return new Hyperparameter(Double.NaN, first, second);
    }

    /** Returns whether it is held at {@link #value()}. */
    public boolean isFixed() {
        return !Double.isNaN(value);
    }

    /** Returns the fixed value, or NaN if it is sampled. */
    public double value() {
        return value;
    }

    /** Returns the prior's first parameter. */
    public double first() {
        return first;
    }

    /** Returns the prior's second parameter. */
    public double second() {
        return second;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Hyperparameter && toString().equals(other.toString());
    }

    @Override
    public int hashCode() {
        return Objects.hash(value, first, second);
    }

    /** Returns the fixed value, or the prior's two parameters with a comma between them. */
    @Override
    public String toString() {
        return isFixed() ? Double.toString(value) : first + "," + second;
    }
}
