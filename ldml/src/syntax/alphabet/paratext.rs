//! The `.lds` file of a Paratext project: an INI file whose `[Characters]` section has the lines of
//! an alphabet as `Chr01=a/A`, `Chr02=b/B` and so on.

use precollate_source::Diagnostic;

use super::lines::read_lines;
use crate::syntax::collector::Collector;
use crate::text::Text;
use crate::text::cursor::is_line_end;

pub(crate) fn read(collector: &mut Collector, text: &Text) {
    let lines = text.as_str().trim_start_matches('\u{FEFF}').split(is_line_end).map(str::trim);
    let section = lines.skip_while(|line| !line.eq_ignore_ascii_case("[Characters]")).skip(1);
    let mut letters: Vec<_> =
        section.take_while(|line| !line.starts_with('[')).filter_map(numbered).collect();
    letters.sort_by_key(|&(number, _)| number);
    for (_, line) in letters {
        if line.starts_with('&') && line.contains('<') {
            let problem = Diagnostic::error("this Paratext file holds rule text, not letters");
            let remedy = "copy the rules to a file without `Chr01=`, and give that to `--rules`";
            return collector.give_up(problem.at(&text.span_of(text.range_of(line))).help(remedy));
        }
        read_lines(collector, text, line);
    }
}

/// The number and the value of `Chr01=a/A`.
fn numbered(line: &str) -> Option<(u32, &str)> {
    let (key, value) = line.split_once('=')?;
    let (name, number) = key.trim_end().split_at_checked(3)?;
    Some((number.parse().ok()?, value.trim_start())).filter(|_| name.eq_ignore_ascii_case("Chr"))
}
