<?php
/** Settings > Frame Embed. */

namespace FrameEmbed;

defined( 'ABSPATH' ) || exit;

const PAGE = 'frame-embed';

add_action( 'admin_menu', __NAMESPACE__ . '\add_page' );
add_filter( 'plugin_action_links_' . plugin_basename( PLUGIN_FILE ), __NAMESPACE__ . '\link_to_page' );

function add_page(): void {
	$title = __( 'Frame Embed', 'frame-embed' );
	add_options_page( $title, $title, 'manage_options', PAGE, __NAMESPACE__ . '\print_page' );

	add_settings_section( 'main', '', '__return_null', PAGE );
	$labels = array(
		'banner' => __( 'Consent banner', 'frame-embed' ),
		'group'  => __( 'Default consent group', 'frame-embed' ),
		'hosts'  => __( 'Allowed hosts', 'frame-embed' ),
	);
	foreach ( $labels as $name => $label ) {
		add_settings_field( $name, esc_html( $label ), __NAMESPACE__ . "\\print_{$name}_field", PAGE, 'main', array( 'label_for' => "frame-embed-$name" ) );
	}
}

function link_to_page( array $links ): array {
	$url = admin_url( 'options-general.php?page=' . PAGE );
	return array_merge( array( sprintf( '<a href="%s">%s</a>', esc_url( $url ), esc_html__( 'Settings', 'frame-embed' ) ) ), $links );
}

function print_page(): void {
	$child_script = wp_get_script_tag( array( 'src' => plugins_url( 'child.js', PLUGIN_FILE ) ) );
	?>
	<div class="wrap">
		<h1><?php echo esc_html( get_admin_page_title() ); ?></h1>
		<form action="options.php" method="post">
			<?php
			settings_fields( OPTION );
			do_settings_sections( PAGE );
			submit_button();
			?>
		</form>
		<h2><?php esc_html_e( 'Automatic height', 'frame-embed' ); ?></h2>
		<p><?php esc_html_e( 'Pages of this site need nothing. To let a page of another site report its height, add this line to that page:', 'frame-embed' ); ?></p>
		<p><code><?php echo esc_html( trim( $child_script ) ); ?></code></p>
	</div>
	<?php
}

function print_banner_field(): void {
	$found = BANNERS[ active_banner() ][0] ?? __( 'none found', 'frame-embed' );
	/* translators: %s: the name of a consent banner, or "none found". */
	$automatic = sprintf( __( 'Automatic (%s)', 'frame-embed' ), $found );
	?>
	<select id="frame-embed-banner" name="frame_embed[banner]" aria-describedby="frame-embed-banner-help">
		<option value="auto"><?php echo esc_html( $automatic ); ?></option>
		<option value="none" <?php selected( settings()['banner'], 'none' ); ?>><?php esc_html_e( 'None', 'frame-embed' ); ?></option>
		<?php foreach ( BANNERS as $name => list( $label ) ) : ?>
			<option value="<?php echo esc_attr( $name ); ?>" <?php selected( settings()['banner'], $name ); ?>><?php echo esc_html( $label ); ?></option>
		<?php endforeach; ?>
	</select>
	<p class="description" id="frame-embed-banner-help"><?php esc_html_e( 'The banner that your site already has. Embeds then follow the choices made in it. With none, each embed that needs consent asks by itself.', 'frame-embed' ); ?></p>
	<?php
}

function print_group_field(): void {
	$usual = array_unique( array_column( BANNERS, 1 ) );
	?>
	<input id="frame-embed-group" name="frame_embed[group]" type="text" class="regular-text" value="<?php echo esc_attr( settings()['group'] ); ?>" placeholder="<?php echo esc_attr( BANNERS[ banner() ][1] ?? '' ); ?>" aria-describedby="frame-embed-group-help">
	<div id="frame-embed-group-help">
		<p class="description"><?php esc_html_e( 'Embeds from other sites wait until the visitor allows this group. Left empty, it is the marketing group of your banner, if you have one. Enter “off” to load them without asking.', 'frame-embed' ); ?></p>
		<p class="description">
			<?php
			/* translators: %s: a list of groups. */
			echo esc_html( sprintf( __( 'With a banner, give one of its categories or services, such as %s.', 'frame-embed' ), implode( ', ', $usual ) ) );
			?>
		</p>
	</div>
	<?php
}

function print_hosts_field(): void {
	?>
	<textarea id="frame-embed-hosts" name="frame_embed[hosts]" rows="5" class="regular-text code" aria-describedby="frame-embed-hosts-help"><?php echo esc_textarea( implode( "\n", settings()['hosts'] ) ); ?></textarea>
	<p class="description" id="frame-embed-hosts-help"><?php esc_html_e( 'One on each line, such as youtube.com. Each covers its subdomains, and this site is always allowed. Any other address is shown as a link. Leave it empty to allow all.', 'frame-embed' ); ?></p>
	<?php
}
