<?php
/** What is left of an embed that someone without `unfiltered_html` wrote. */

namespace FrameEmbed;

defined( 'ABSPATH' ) || exit;

const SAFE_ATTRIBUTES = array(
	'src', 'title', 'width', 'height', 'min-height', 'max-height', 'resize', 'aspect-ratio', 'viewport',
	'mode', 'expandable', 'loading', 'consent', 'privacy-url', 'verify',
	'sandbox', 'allowfullscreen', 'referrerpolicy', 'credentialless',
);

/** Not `allow-top-navigation`, which grants more than no sandbox does: leading the visitor away without a click. */
const OTHER_PAGE_SANDBOX = array(
	'allow-downloads', 'allow-forms', 'allow-modals', 'allow-orientation-lock', 'allow-pointer-lock', 'allow-popups',
	'allow-popups-to-escape-sandbox', 'allow-presentation', 'allow-same-origin', 'allow-scripts',
	'allow-storage-access-by-user-activation', 'allow-top-navigation-by-user-activation',
);

/** With these a page of this site can still be read and sized, but runs no script. */
const OWN_PAGE_SANDBOX = array( 'allow-same-origin', 'allow-forms', 'allow-popups' );

/** A server answers `/page.php/name.pdf` with the page, however the dot and the slash are spelled. */
function names_pdf_file( array $address ): bool {
	$path = rawurldecode( explode( '#', $address['rest'] )[0] );
	return (bool) preg_match( '~^(/[^/\\\\?.;]+)*/[^/\\\\?;]+\.pdf$~iD', $path );
}

/** Null if there is no sandbox. */
function sandbox_tokens( array $attributes ): ?array {
	return isset( $attributes['sandbox'] ) ? preg_split( '/\s+/', strtolower( $attributes['sandbox'] ), -1, PREG_SPLIT_NO_EMPTY ) : null;
}

function runs_scripts( array $attributes ): bool {
	return in_array( 'allow-scripts', sandbox_tokens( $attributes ) ?? array( 'allow-scripts' ), true );
}

function with_safe_sandbox( array $attributes, array $address ): array {
	$tokens = sandbox_tokens( $attributes );
	// Browsers show no PDF in a sandbox.
	if ( leads_to_own_origin( $address ) && ! names_pdf_file( $address ) ) {
		$tokens = array_intersect( $tokens ?? OWN_PAGE_SANDBOX, OWN_PAGE_SANDBOX );
	}
	if ( null !== $tokens ) {
		$attributes['sandbox'] = implode( ' ', array_intersect( $tokens, OTHER_PAGE_SANDBOX ) );
	}
	return $attributes;
}

/** The element gives a known service the features that its player uses, unless `allow` is set. */
function without_service_features( array $attributes, array $address ): array {
	if ( is_service( $address ) ) {
		// Any author may allow this one, with `allowfullscreen`.
		$attributes['allow'] = 'fullscreen';
	}
	return $attributes;
}

/** Takes from the safe attributes what they could still do to the site or its visitor. */
function restrict( array $attributes, array $address ): array {
	// Placeholders such as {href} would hand over the visitor's address.
	$attributes['src'] = strtr( $address['url'], array( '{' => '%7B', '}' => '%7D' ) );
	// So would these two policies.
	if ( preg_match( '/unsafe-url|no-referrer-when-downgrade/i', $attributes['referrerpolicy'] ?? '' ) ) {
		unset( $attributes['referrerpolicy'] );
	}
	return without_service_features( with_safe_sandbox( $attributes, $address ), $address );
}

/** Says how the embed that visitors get differs from what was written, and why. */
function restriction_notes( array $written, array $kept ): array {
	$changes = array();
	if ( has_placeholder( $written['src'] ?? '' ) ) {
		$changes[] = __( 'Placeholders in the address are not filled in.', 'frame-embed' );
	}
	if ( runs_scripts( $written ) && ! runs_scripts( $kept ) ) {
		$changes[] = __( 'This page of the site is shown with its scripts off.', 'frame-embed' );
	}
	$tokens = array_diff( sandbox_tokens( $written ) ?? array(), sandbox_tokens( $kept ) ?? array(), array( 'allow-scripts' ) );
	if ( $tokens ) {
		/* translators: %s: a list of sandbox tokens. */
		$changes[] = sprintf( __( 'Left out of the sandbox: %s.', 'frame-embed' ), implode( ', ', $tokens ) );
	}
	if ( isset( $written['referrerpolicy'] ) && ! isset( $kept['referrerpolicy'] ) ) {
		$changes[] = __( 'The referrer policy is ignored, as it would send the whole address.', 'frame-embed' );
	}
	$group = $written['consent'] ?? '';
	if ( '' !== $group && ( $kept['consent'] ?? $group ) !== $group ) {
		/* translators: 1: what the author wrote, such as "off". 2: the name of a consent group. */
		$changes[] = sprintf( __( 'Consent “%1$s” is ignored: the embed waits for the site’s group, “%2$s”.', 'frame-embed' ), $group, $kept['consent'] );
	}
	$reason = __( 'Such limits hold unless the post was written wholly by users who may post unfiltered HTML.', 'frame-embed' );
	return $changes ? array( implode( ' ', $changes ) . " $reason" ) : array();
}
