interface ReportTemplate {
  readonly title: string;
  readonly description: string;
  /** Pages by action, the initial one first. Each comes from `templates/<template>/<page>.template`. */
  readonly actions: Readonly<Record<string, string>>;
}

export const REPORT_TEMPLATES = {
  list: {
    title: "List",
    description: "A table of records, each linked to Daylite",
    actions: { main: "Main.html" },
  },
  chart: {
    title: "Chart",
    description: "A bar chart of records by status or category",
    actions: { main: "Main.html" },
  },
  "drill-down": {
    title: "Drill-down",
    description: "A list that leads to a page for each record",
    actions: { main: "Main.html", detail: "Detail.html" },
  },
  "print-layout": {
    title: "Print layout",
    description: "A sheet for each record that is selected in Daylite",
    actions: { main: "Main.html" },
  },
} as const satisfies Record<string, ReportTemplate>;

export type TemplateName = keyof typeof REPORT_TEMPLATES;

// Object.keys forgets that these are the templates' names.
export const TEMPLATE_NAMES = Object.keys(REPORT_TEMPLATES) as TemplateName[];
