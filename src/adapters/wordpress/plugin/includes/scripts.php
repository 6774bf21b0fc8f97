<?php
/** Loads the element, on the pages that have one. */

namespace FrameEmbed;

defined( 'ABSPATH' ) || exit;

const SCRIPT_HANDLE = 'frame-embed';
const MODULE_PATH   = SCRIPT_FOLDER . '/frame-embed.js';

// A block theme renders its content before `wp_enqueue_scripts`.
add_action( 'init', __NAMESPACE__ . '\register_script' );
add_filter( 'script_loader_tag', __NAMESPACE__ . '\print_as_module', 10, 3 );
add_filter( 'the_content', __NAMESPACE__ . '\load_for_written_tags', 99 );
add_filter( 'widget_block_content', __NAMESPACE__ . '\load_for_written_tags', 99 );
add_action( 'wp_head', __NAMESPACE__ . '\name_banner', 1 );

/** The version is in the folder's name: the chunks import this file without a query, so `?ver=` would run it twice. */
function module_url(): string {
	return plugins_url( MODULE_PATH, PLUGIN_FILE );
}

function register_script(): void {
	wp_register_script( SCRIPT_HANDLE, module_url(), array(), null, true );
	wp_register_style( SCRIPT_HANDLE, false, array(), null );
	wp_add_inline_style( SCRIPT_HANDLE, preg_replace( '~/\*.*?\*/|\n *~s', '', file_get_contents( dirname( PLUGIN_FILE ) . '/block/layout.css' ) ) );
}

function enqueue_element(): void {
	wp_enqueue_script( SCRIPT_HANDLE );
	wp_enqueue_style( SCRIPT_HANDLE );
}

/** Changes the tag in place, so that a nonce or an inline script from another plugin stays. */
function print_as_module( string $html, string $handle, string $src ): string {
	if ( SCRIPT_HANDLE !== $handle ) {
		return $html;
	}
	// Some plugins add a version to every script. A CDN has the chunks too, but a minifier's folder does not.
	$url       = strtok( $src, '?' );
	$url       = false === strpos( $url, MODULE_PATH ) ? module_url() : $url;
	$as_module = function ( array $tag ) use ( $url ): string {
		$untyped = preg_replace( '/ type=([\'"]).*?\1/', '', $tag[0] );
		$bare    = preg_replace( '/ src=([\'"]).*?\1/', ' src="' . esc_url( $url ) . '"', $untyped );
		return str_replace( '<script', '<script type="module" ' . LEAVE_ALONE, $bare );
	};
	return preg_replace_callback( '/<script[^>]* src=[^>]*>/', $as_module, $html );
}

/** For a `<frame-embed>` in a Custom HTML block. */
function load_for_written_tags( $content ) {
	if ( is_string( $content ) && false !== stripos( $content, '<frame-embed' ) ) {
		enqueue_element();
	}
	return $content;
}

function name_banner(): void {
	$banner = banner();
	if ( '' !== $banner ) {
		printf( '<meta name="frame-embed-consent" content="%s">' . "\n", esc_attr( $banner ) );
	}
}
