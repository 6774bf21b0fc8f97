<?php
/** The [frame_embed] shortcode, and [advanced_iframe] where that plugin is gone. */

namespace FrameEmbed;

defined( 'ABSPATH' ) || exit;

const SHORTCODE_HANDLER = __NAMESPACE__ . '\render_shortcode';

// Late, so that Advanced iFrame has had its turn.
add_action( 'init', __NAMESPACE__ . '\register_shortcodes', 99 );
add_filter( 'pre_do_shortcode_tag', __NAMESPACE__ . '\render_from_text', 99, 4 );

function register_shortcodes(): void {
	add_shortcode( 'frame_embed', SHORTCODE_HANDLER );
	foreach ( ADVANCED_IFRAME_TAGS as $tag ) {
		if ( ! shortcode_exists( $tag ) ) {
			add_shortcode( $tag, SHORTCODE_HANDLER );
		}
	}
}

/** WordPress's own parser loses attributes to typographic quotes, line breaks and addresses that became links. */
function parse_shortcode_text( string $text ): array {
	$text = preg_replace( '~<a\s[^>]*>(https?://[^<]*)</a>~i', '$1', $text );
	$text = preg_replace( '/&nbsp;|\x{a0}/u', ' ', $text );
	$text = preg_replace_callback( '/&#82(1[67]|2[0-2]|4[23]);/', fn( $entity ) => html_entity_decode( $entity[0] ), (string) $text );

	$curly   = '(?:[“”„″«»‘’′]|&quot;)';
	$value   = "\"([^\"]*)\"|'([^']*)'|$curly(.*?)(?:$curly|\")(?=[\s,<]|$)|([^\s<]*)";
	$pattern = "~<[^>]*>|(?<![^\s>,\"'])(?|([\w-]+)\s*=\s*(?|$value)|()(https?://[^\s<]+)|([a-z][\w-]*)())~isu";
	preg_match_all( $pattern, $text, $matches, PREG_SET_ORDER );

	$written = array();
	foreach ( $matches as $match ) {
		if ( isset( $match[1] ) ) {
			$written[ '' === $match[1] ? 'src' : strtolower( $match[1] ) ] = $match[2] ?? '';
		}
	}
	return $written;
}

function is_advanced_iframe( string $tag ): bool {
	return in_array( $tag, ADVANCED_IFRAME_TAGS, true );
}

function shortcode_attributes( string $tag, array $written ): array {
	return normalize( is_advanced_iframe( $tag ) ? from_advanced_iframe( $written ) : $written );
}

/** The `src` that Advanced iFrame would take from a shortcode's content, where it wins over the attribute. */
function src_from_content( string $tag, string $content ): array {
	return is_advanced_iframe( $tag ) ? array_filter( array( 'src' => address_in_content( $content ) ) ) : array();
}

function shortcodes_in( string $content ): array {
	preg_match_all( '/' . get_shortcode_regex( array( 'frame_embed', ...ADVANCED_IFRAME_TAGS ) ) . '/', $content, $found, PREG_SET_ORDER );
	$read = fn( array $match ): array => shortcode_attributes( $match[2], src_from_content( $match[2], $match[5] ) + parse_shortcode_text( $match[3] ) );
	return array_map( $read, $found );
}

/** Page builders call this themselves, with attributes that they have parsed. */
function render_shortcode( $written, $content = null, $tag = 'frame_embed' ): string {
	$wrapper = 'class="wp-block-frame-embed-embed"';
	$src     = src_from_content( (string) $tag, (string) $content );
	$written = $src + ( is_array( $written ) ? $written : array() );
	// WordPress takes all up to a closing tag for content, even another shortcode.
	$rest = $src ? '' : do_shortcode( (string) $content );
	if ( is_advanced_iframe( (string) $tag ) ) {
		return render_advanced_iframe( $written, __NAMESPACE__ . '\plan_embed', $wrapper ) . $rest;
	}
	$attributes = normalize( $written );
	return render_embed( plan_embed( $attributes, is_trusted_embed( $attributes ) ), $attributes['title'] ?? '', $wrapper ) . $rest;
}

/** Only this filter gets a shortcode's text as it was written. */
function render_from_text( $output, $tag, $parsed, $match ) {
	global $shortcode_tags;
	if ( false !== $output || SHORTCODE_HANDLER !== ( $shortcode_tags[ $tag ] ?? null ) ) {
		return $output;
	}
	$markup = $match[1] . render_shortcode( parse_shortcode_text( $match[3] ), $match[5], $tag ) . $match[6];
	return apply_filters( 'do_shortcode_tag', $markup, $tag, $parsed, $match );
}
