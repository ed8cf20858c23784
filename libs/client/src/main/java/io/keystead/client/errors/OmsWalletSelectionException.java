package io.keystead.client.errors;

/** A manual wallet selection is over, is busy, or does not offer that wallet. */
public final class OmsWalletSelectionException extends OmsSdkException {
    private static final long serialVersionUID = 1L;

    public OmsWalletSelectionException(ErrorCode code, String message) {
        super(code, message);
    }
}
