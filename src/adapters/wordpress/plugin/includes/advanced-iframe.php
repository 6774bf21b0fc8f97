<?php
/** Translates Advanced iFrame's options into the element's attributes. Those without a counterpart are ignored. */

namespace FrameEmbed;

defined( 'ABSPATH' ) || exit;

const ADVANCED_IFRAME_TAGS  = array( 'advanced_iframe', 'advanced-iframe' );
const ADVANCED_IFRAME_BLOCK = 'ai/ai-block';

const ADVANCED_IFRAME_NAMES = array(
	'title'             => 'title',
	'width'             => 'width',
	'height'            => 'height',
	'name'              => 'name',
	'id'                => 'id',
	'class'             => 'class',
	'style'             => 'style',
	'allow'             => 'allow',
	'allowfullscreen'   => 'allowfullscreen',
	'referrerpolicy'    => 'referrerpolicy',
	'resize_min_height' => 'min-height',
);

// Late, so that Advanced iFrame has had its turn.
add_action( 'init', __NAMESPACE__ . '\register_advanced_iframe_block', 99 );

/** The options that have a value. Like Advanced iFrame, it falls back on those of its settings page. */
function advanced_iframe_options( array $written ): array {
	$stored = get_option( 'advancediFrameAdminOptions' );
	$stored = is_array( $stored ) ? $stored : array();
	$alone  = 'true' === ( ( $written + $stored )['use_shortcode_attributes_only'] ?? '' );
	// One id or name for all of a page's frames would be wrong.
	$shared  = $alone ? array() : array_diff_key( $stored, array( 'id' => true, 'name' => true ) );
	$options = array_map( 'trim', array_filter( $written + $shared, 'is_string' ) );
	return array_filter( $options, fn( string $value ): bool => '' !== $value );
}

/** A shortcode cannot hold `>` or brackets, so Advanced iFrame has other spellings for them. */
function advanced_iframe_selector( string $written ): string {
	return strtr( $written, array( '##' => '>', '{{' => '[', '}}' => ']' ) );
}

/** Selectors and their declarations come as two lists, each parted by `|`. */
function advanced_iframe_css( array $options ): string {
	$styles = explode( '|', $options['iframe_content_styles'] ?? '' );
	$rules  = array();
	foreach ( array_filter( explode( '|', $options['iframe_content_id'] ?? '' ) ) as $index => $selector ) {
		$rules[] = sprintf( '%s { %s }', advanced_iframe_selector( $selector ), $styles[ $index ] ?? '' );
	}
	return trim( implode( ' ', $rules ) . ' ' . ( $options['iframe_content_css'] ?? '' ) );
}

function advanced_iframe_loading( array $options ): string {
	if ( 'true' === ( $options['enable_lazy_load'] ?? '' ) ) {
		return 'true' === ( $options['enable_lazy_load_manual'] ?? '' ) ? 'click' : 'lazy';
	}
	return 'lazy' === ( $options['loading'] ?? '' ) ? 'lazy' : '';
}

/** Its ratio is `width:height`, or one number that is height over width. */
function advanced_iframe_ratio( string $written ): string {
	$numbers = array_map( 'floatval', explode( ':', strtr( $written, ',', '.' ) ) );
	$sides   = isset( $numbers[1] ) ? array_slice( $numbers, 0, 2 ) : array( 1, $numbers[0] );
	return min( $sides ) > 0 ? implode( '/', array_map( __NAMESPACE__ . '\css_number', $sides ) ) : '';
}

function from_advanced_iframe( array $written ): array {
	$options = advanced_iframe_options( $written );
	$get     = fn( string $name ): string => $options[ $name ] ?? '';
	$is_on   = fn( string $name ): bool => isset( $options[ $name ] ) && ! means_off( $options[ $name ] );

	$region  = array_map( fn( $side ) => (int) $get( "show_part_of_iframe_$side" ), array( 'x', 'y', 'width', 'height' ) );
	$ratio   = advanced_iframe_ratio( $get( 'iframe_height_ratio' ) );
	$forward = $get( 'url_forward_parameter' );

	$attributes = array(
		'src'            => $get( 'src' ),
		'loading'        => advanced_iframe_loading( $options ),
		'scrolling'      => 'no' === $get( 'scrolling' ) ? 'no' : '',
		'resize'         => $is_on( 'onload_resize_width' ) ? 'both' : '',
		'aspect-ratio'   => $ratio,
		'zoom'           => strtr( $get( 'iframe_zoom' ), ',', '.' ),
		'crop'           => $is_on( 'show_part_of_iframe' ) ? implode( ' ', $region ) : '',
		'show'           => advanced_iframe_selector( $get( 'onload_show_element_only' ) ),
		'hide'           => advanced_iframe_selector( $get( 'iframe_hide_elements' ) ),
		'frame-css'      => advanced_iframe_css( $options ),
		'link-target'    => 'a' === $get( 'change_iframe_links' ) ? $get( 'change_iframe_links_target' ) : '',
		'forward-params' => 'ALL' === $forward ? '*' : strtr( advanced_iframe_selector( $forward ), '|', ':' ),
		'sync-url'       => $is_on( 'add_iframe_url_as_param' ) ? 'iframe' : '',
		'expandable'     => $is_on( 'fullscreen_button' ) ? 'true' : '',
	);
	foreach ( ADVANCED_IFRAME_NAMES as $theirs => $ours ) {
		$attributes[ $ours ] = $get( $theirs );
	}
	if ( '' !== $ratio ) {
		unset( $attributes['height'] );
	}
	$attributes = array_filter( $attributes, fn( string $value ): bool => '' !== $value );

	// To Advanced iFrame an empty value is no sandbox, and the word itself is the strictest.
	if ( isset( $options['sandbox'] ) ) {
		$attributes['sandbox'] = 'sandbox' === $options['sandbox'] ? '' : $options['sandbox'];
	}
	return $attributes;
}

/** `$planner` is `plan_embed` or `plan_block`. */
function render_advanced_iframe( array $written, callable $planner, string $wrapper_attributes ): string {
	$attributes = shortcode_attributes( 'advanced_iframe', $written );
	$trusted    = is_trusted_embed( $attributes );

	list( $attributes['src'], $notes ) = advanced_iframe_address( $attributes['src'] ?? '' );

	$plan          = $planner( $attributes, $trusted );
	$plan['notes'] = array_merge( $plan['notes'], $notes );
	return render_embed( $plan, $attributes['title'] ?? '', $wrapper_attributes );
}

function register_advanced_iframe_block(): void {
	if ( ! \WP_Block_Type_Registry::get_instance()->is_registered( ADVANCED_IFRAME_BLOCK ) ) {
		register_block_type( ADVANCED_IFRAME_BLOCK, array( 'render_callback' => __NAMESPACE__ . '\render_advanced_iframe_block' ) );
	}
}

/** The block has three fields, and one more for any other options as a shortcode writes them. */
function advanced_iframe_block_options( array $block ): array {
	$texts = array_filter( $block, fn( $value ): bool => is_string( $value ) && '' !== $value );
	return array_intersect_key( $texts, array_flip( array( 'src', 'width', 'height' ) ) ) + parse_shortcode_text( $texts['additional'] ?? '' );
}

function render_advanced_iframe_block( array $block ): string {
	$wrapper = wrapper_attributes( array( 'class' => 'wp-block-frame-embed-embed' ) );
	return render_advanced_iframe( advanced_iframe_block_options( $block ), __NAMESPACE__ . '\plan_block', $wrapper );
}
