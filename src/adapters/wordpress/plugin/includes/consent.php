<?php
/** Decides what an embed waits for. A banner's own blocker looks for iframes, and does not know the element. */

namespace FrameEmbed;

defined( 'ABSPATH' ) || exit;

/** The name of the known banner whose plugin is active, or an empty string. */
function active_banner(): string {
	$is_active = array(
		'complianz'      => defined( 'CMPLZ_VERSION' ) || defined( 'cmplz_version' ) || class_exists( 'COMPLIANZ', false ),
		'cookieyes'      => defined( 'CKY_APP_URL' ) || defined( 'CLI_SETTINGS_FIELD' ),
		'cookiebot'      => function_exists( 'cookiebot_active' ) && cookiebot_active(),
		// Alone it is no banner. One that uses it sets a type, or says that its script will.
		'wp-consent-api' => function_exists( 'wp_get_consent_type' ) && ( wp_get_consent_type() || apply_filters( 'wp_consent_api_waitfor_consent_hook', false ) ),
	);
	return (string) array_search( true, $is_active, true );
}

/** The name of the banner that embeds follow, or an empty string. */
function banner(): string {
	$chosen = settings()['banner'];
	if ( 'auto' === $chosen ) {
		return active_banner();
	}
	return 'none' === $chosen ? '' : $chosen;
}

/** The group that third parties wait for, or an empty string. */
function default_group(): string {
	$group = settings()['group'];
	if ( '' === $group ) {
		return BANNERS[ banner() ][1] ?? '';
	}
	return means_off( $group ) ? '' : $group;
}

/** The site's default group covers other sites' content, unless a trusted author names another or turns it off. */
function with_consent( array $attributes, bool $is_third_party, bool $trusted ): array {
	$default = default_group();
	$group   = $attributes['consent'] ?? null;
	// Any other group would be a way around it: each banner has one that is always granted.
	if ( '' !== $default && ( '' === $group || ( $is_third_party && ( null === $group || ! $trusted ) ) ) ) {
		$attributes['consent'] = $default;
	} elseif ( means_off( $group ?? '' ) ) {
		unset( $attributes['consent'] );
	}
	return $attributes;
}
