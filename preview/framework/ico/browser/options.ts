// The option names and their defaults are those of Ico 0.3.10, by Alex R. Young, which reports are written against.

export interface ChartOptions {
  width?: number | string;
  height?: number | string;
  background_colour?: string;
  colour?: string;
}

export interface SparkOptions extends ChartOptions {
  highlight?: { colour?: string; index?: number };
  acceptable_range?: readonly [number, number];
}

export interface GraphOptions extends ChartOptions {
  labels?: readonly unknown[];
  /** By series name, or by position in a group. */
  colours?: Readonly<Record<string | number, string | undefined>>;
  show_horizontal_labels?: boolean;
  show_vertical_labels?: boolean;
  label_count?: number;
  label_step?: number;
  start_value?: number;
  font_size?: number;
  label_colour?: string;
  grid?: boolean;
  meanline?: boolean;
  grid_colour?: string;
  y_padding_top?: number;
  draw?: boolean;

  markers?: "circle" | false;
  marker_size?: number;
  stroke_width?: number | string;
  curve_amount?: number;
  plot_padding?: number;

  bar_size?: number;
  max_bar_size?: number;
  bar_padding?: number;
  bar_labels?: boolean;
  highlight_colours?: Readonly<Record<number, string | undefined>>;
  line?: readonly unknown[];
}

const DEFAULTS = {
  show_horizontal_labels: true,
  show_vertical_labels: true,
  font_size: 10,
  label_colour: "#666",
  grid_colour: "#ccc",
  y_padding_top: 20,
  draw: true,
  marker_size: 5,
  stroke_width: "3px",
  curve_amount: 10,
  plot_padding: 10,
  bar_padding: 5,
} satisfies GraphOptions;

export type Settings = GraphOptions & Required<Pick<GraphOptions, keyof typeof DEFAULTS>>;

export function withDefaults(options: GraphOptions): Settings {
  const given = Object.entries(options).filter(([, value]) => value !== undefined && value !== null);
  return { ...DEFAULTS, ...Object.fromEntries(given) };
}
