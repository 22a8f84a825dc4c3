package org.dim3.core;

/** The input or the settings cannot be used. The message is one line that names the cause and, if any, the remedy. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes the exception from a message for the user. */
    public InputException(String message) {
        super(oneLine(message));
    }

    /** Makes the exception from a message for the user and the failure behind it. */
    public InputException(String message, Throwable cause) {
        super(oneLine(message), cause);
    }

    /** A message may quote the user's text, such as a header cell with a line break. */
    private static String oneLine(String message) {
        return message.replaceAll("\\R", " ");
    }
}
