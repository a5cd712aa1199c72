// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

/// @notice Why a `try` function refused its input. Each member but `None` has an error of the same name.
enum Refusal {
    None,
    PayloadTooLarge,
    TruncatedPayload,
    UnknownVersion,
    UnknownAlgorithm,
    MalformedHeader,
    TrailingBytes,
    BadSignatureV,
    HighSignatureS,
    UnrecoverableSignature,
    QueryMismatch,
    UnsupportedAction,
    MalformedArgs,
    TrailingArgs,
    HeaderMismatch,
    UnexpectedFrozenAt,
    WrongResultType,
    EmptyResult,
    MalformedResult,
    WrongSigner,
    FutureEvent,
    StaleEvent
}

/// @notice Thrown when a payload is over 1 MiB.
error PayloadTooLarge();
/// @notice Thrown when a payload is shorter than its length fields declare.
error TruncatedPayload();
/// @notice Thrown when the version byte is not 1.
error UnknownVersion();
/// @notice Thrown when the algorithm byte is not 0 (secp256k1).
error UnknownAlgorithm();
/// @notice Thrown when the header's provider is not 20 bytes long, or its stream id not 32.
error MalformedHeader();
/// @notice Thrown when a payload is longer than its length fields declare.
error TrailingBytes();
/// @notice Thrown when the signature's v is not 27 or 28.
error BadSignatureV();
/// @notice Thrown when the signature's s is in the upper half of the curve's order.
error HighSignatureS();
/// @notice Thrown when no key could have made the signature.
error UnrecoverableSignature();
/// @notice Thrown when a payload answers another query than the expected one.
error QueryMismatch();
/// @notice Thrown when args must be read or built for an action outside ids 4 to 11.
error UnsupportedAction();
/// @notice Thrown when args have the wrong count, type or range for their action.
error MalformedArgs();
/// @notice Thrown when bytes follow the last arg.
error TrailingArgs();
/// @notice Thrown when the header names another provider or stream than the args, which are what the node ran.
error HeaderMismatch();
/// @notice Thrown when `frozen_at` is not the expected one. An old height hides newer records and corrections.
error UnexpectedFrozenAt();
/// @notice Thrown when a reader does not fit the action, such as `outcome` on a last-record query.
error WrongResultType();
/// @notice Thrown when the result has no rows, which is how the node signs a query that failed.
error EmptyResult();
/// @notice Thrown when the result is not exactly what its action returns.
error MalformedResult();
/// @notice Thrown when the payload was signed by `recovered`, which is not trusted.
error WrongSigner(address recovered);
/// @notice Thrown when an event's `time` is more than five minutes ahead of the block's.
error FutureEvent(uint256 time);
/// @notice Thrown when an event's `time` is more than `maxAgeSeconds` behind the block's.
error StaleEvent(uint256 time, uint256 maxAgeSeconds);

/// @dev Reverts with the error of a refusal from `PayloadTooLarge` to `MalformedResult`. The errors of later
/// members carry values, so they are thrown where those are known.
function raise(Refusal refusal) pure {
    if (refusal == Refusal.PayloadTooLarge) revert PayloadTooLarge();
    if (refusal == Refusal.TruncatedPayload) revert TruncatedPayload();
    if (refusal == Refusal.UnknownVersion) revert UnknownVersion();
    if (refusal == Refusal.UnknownAlgorithm) revert UnknownAlgorithm();
    if (refusal == Refusal.MalformedHeader) revert MalformedHeader();
    if (refusal == Refusal.TrailingBytes) revert TrailingBytes();
    if (refusal == Refusal.BadSignatureV) revert BadSignatureV();
    if (refusal == Refusal.HighSignatureS) revert HighSignatureS();
    if (refusal == Refusal.UnrecoverableSignature) revert UnrecoverableSignature();
    if (refusal == Refusal.QueryMismatch) revert QueryMismatch();
    if (refusal == Refusal.UnsupportedAction) revert UnsupportedAction();
    if (refusal == Refusal.MalformedArgs) revert MalformedArgs();
    if (refusal == Refusal.TrailingArgs) revert TrailingArgs();
    if (refusal == Refusal.HeaderMismatch) revert HeaderMismatch();
    if (refusal == Refusal.UnexpectedFrozenAt) revert UnexpectedFrozenAt();
    if (refusal == Refusal.WrongResultType) revert WrongResultType();
    if (refusal == Refusal.EmptyResult) revert EmptyResult();
    revert MalformedResult();
}
