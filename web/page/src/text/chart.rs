//! The chart above the timeline: store sizes as bars, μ as an arc, the failure as a cross.

/// What the chart shows. Places are instances from 0 to `horizon`.
pub(crate) struct Chart<'a> {
    pub(crate) horizon: u64,
    /// The largest store in each block of `block` instances.
    pub(crate) sizes: &'a [u32],
    pub(crate) block: u64,
    /// Where the run ends. Bars after it are paler.
    pub(crate) end: Option<u64>,
    pub(crate) arc: Option<(u64, u64)>,
    pub(crate) failure: Option<u64>,
}

impl Chart<'_> {
    /// The place of `instance`, in hundredths of a percent of the width.
    fn place(&self, instance: u64) -> u64 {
        instance.min(self.horizon) * 10_000 / self.horizon.max(1)
    }

    fn at(&self, instance: u64) -> String {
        percent(self.place(instance))
    }

    pub(crate) fn html(&self) -> String {
        let tallest = self.sizes.iter().fold(1, |tallest, &size| tallest.max(u64::from(size)));
        let width = percent((self.place(self.block) * 3 / 5).max(10));
        let mut html = String::new();
        for (&size, first) in self.sizes.iter().zip((0..=self.horizon).step_by(self.block as usize))
        {
            let class = if self.end.is_some_and(|end| first > end) { "bar past" } else { "bar" };
            let (left, height) = (self.at(first), 2 + u64::from(size) * 34 / tallest);
            let count = if self.horizon <= 30 { size.to_string() } else { String::new() };
            html += &format!(
                "<i class=\"{class}\" style=\"left:{left};width:{width};height:{height}px\" data-size=\"{count}\"></i>"
            );
        }
        if let Some((earlier, later)) = self.arc {
            let (left, width) =
                (self.at(earlier), percent(self.place(later) - self.place(earlier)));
            html += &format!("<i class=arc style=\"left:{left};width:{width}\"><b>μ</b></i>");
        }
        if let Some(failure) = self.failure {
            html += &format!("<i class=cross style=\"left:{}\">✕</i>", self.at(failure));
        }
        let steps = (0..10).flat_map(|power| [1, 2, 5].map(|digit| digit * 10u64.pow(power)));
        let most = if self.horizon < 100 { 14 } else { 5 };
        let step =
            steps.into_iter().find(|step| self.horizon / step <= most).unwrap_or(self.horizon);
        for tick in (0..=self.horizon / step).map(|count| count * step) {
            html += &format!("<i class=tick style=\"left:{}\">{tick}</i>", self.at(tick));
        }
        html
    }
}

fn percent(hundredths: u64) -> String {
    format!("{}.{:02}%", hundredths / 100, hundredths % 100)
}
