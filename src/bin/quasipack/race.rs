//! Several independent runs on several threads, and the best of them.

use std::cmp::Reverse;
use std::sync::Mutex;
use std::sync::atomic::{AtomicU32, AtomicU64, Ordering::Relaxed};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};
use quasipack::internal::{Tracer, derived_seed};
use quasipack::{Options, Problem, Run, RunEnd};

use crate::{Failure, report, signals};

/// The length of one run on the progress bar.
const TICKS: u64 = 1000;

pub struct Race {
    pub runs: u32,
    pub threads: u32,
    pub began: Instant,
    pub limit: Duration,
    /// Whether runs that wait for a thread get an equal share of the time. Runs with a budget of steps do not.
    pub shares_time: bool,
    /// Any run may win, so each keeps its frames.
    pub is_traced: bool,
}

pub struct Entry {
    pub run: Run,
    pub tracer: Option<Tracer>,
}

impl Entry {
    fn advance(&mut self, steps: u64) {
        match &mut self.tracer {
            Some(tracer) => tracer.advance(&mut self.run, steps),
            None => self.run.advance(steps),
        }
    }

    fn met_goal(&self) -> bool {
        let could_fit_more = self.run.count().is_some_and(|count| count.found < count.at_most);
        matches!(self.run.end(), Some(RunEnd::Fits | RunEnd::TargetReached)) && !could_fit_more
    }

    /// The least wins. It counts steps and not time, so that threads cannot change the winner.
    fn standing(&self, index: u32) -> (u64, Reverse<usize>, f64, u32) {
        let steps_to_goal = if self.met_goal() { self.run.steps() } else { u64::MAX };
        let (items, radius) =
            self.run.best().map_or((0, f64::INFINITY), |best| (best.centres.len(), best.radius));
        (steps_to_goal, Reverse(items), radius, index)
    }
}

/// What the runs know of each other.
struct Board {
    next_run: AtomicU32,
    /// The fewest steps in which a run has met the goal. No other need take more.
    steps_to_beat: AtomicU64,
    /// The bits of the best radius so far; positive doubles order as their bits do.
    best_radius: AtomicU64,
    best_count: AtomicU64,
    leader: Mutex<Option<(Entry, u32)>>,
    /// It draws only on a terminal.
    bar: ProgressBar,
}

impl Race {
    pub fn hold(&self, problem: &Problem, options: &Options) -> Result<Entry, Failure> {
        let entry = |run| Entry { run, tracer: self.is_traced.then(|| Tracer::new(problem)) };
        let first = entry(Run::new(problem, options)?);
        signals::listen();
        let board = Board::new(self.runs);
        let run_in_turn = || {
            while let Some(index) = self.next_run(&board) {
                let mut options = options.clone();
                options.seed = derived_seed(options.seed, index);
                let run = if index == 0 { Ok(first.run.clone()) } else { Run::new(problem, &options) };
                let Ok(run) = run else { return };
                let mut entry = entry(run);
                self.drive(&mut entry, index, &board);
                board.enter(entry, index);
            }
        };
        match rayon::ThreadPoolBuilder::new().num_threads(self.threads as usize).build() {
            Ok(pool) => _ = pool.broadcast(|_| run_in_turn()),
            Err(_) => run_in_turn(),
        }
        board.bar.finish_and_clear();
        Ok(board.leader.into_inner().ok().flatten().map_or(first, |(entry, _)| entry))
    }

    fn next_run(&self, board: &Board) -> Option<u32> {
        let index = board.next_run.fetch_add(1, Relaxed);
        (index < self.runs && !is_over(self.began, self.limit)).then_some(index)
    }

    fn drive(&self, entry: &mut Entry, index: u32, board: &Board) {
        let share = f64::from(index / self.threads + 1) / f64::from(self.runs.div_ceil(self.threads));
        let limit = if self.shares_time && self.limit < Duration::MAX {
            self.limit.mul_f64(share)
        } else {
            self.limit
        };
        let mut ticks = 0;
        while entry.run.end().is_none()
            && entry.run.steps() < board.steps_to_beat.load(Relaxed)
            && !is_over(self.began, limit)
        {
            entry.advance((20_000 / entry.run.problem().items().len() as u64).max(1));
            let done = entry.run.progress().max(self.began.elapsed().div_duration_f64(limit)).min(1.0);
            let reached = ((done * TICKS as f64) as u64).max(ticks);
            board.show(reached - std::mem::replace(&mut ticks, reached), &entry.run);
        }
    }
}

impl Board {
    fn new(runs: u32) -> Self {
        let style = ProgressStyle::with_template("{bar:30} {percent:>3}%  {elapsed}  {msg}");
        let style = style.unwrap_or_else(|_| ProgressStyle::default_bar());
        Self {
            next_run: AtomicU32::new(0),
            steps_to_beat: AtomicU64::new(u64::MAX),
            best_radius: AtomicU64::new(u64::MAX),
            best_count: AtomicU64::new(0),
            leader: Mutex::new(None),
            bar: ProgressBar::new(TICKS * u64::from(runs)).with_style(style),
        }
    }

    fn show(&self, ticks: u64, run: &Run) {
        self.bar.inc(ticks);
        let leads = |radius: &f64| radius.to_bits() < self.best_radius.fetch_min(radius.to_bits(), Relaxed);
        if let Some(found) = run.count().map(|count| count.found as u64) {
            self.bar.set_message(format!("{} fit", found.max(self.best_count.fetch_max(found, Relaxed))));
        } else if let Some(radius) = run.best().map(|best| best.radius).filter(leads) {
            self.bar.set_message(format!("best: {}", report::container(run.problem(), radius)));
        }
    }

    fn enter(&self, entry: Entry, index: u32) {
        self.steps_to_beat.fetch_min(entry.standing(index).0, Relaxed);
        let Ok(mut leader) = self.leader.lock() else { return };
        if leader.as_ref().is_none_or(|(other, number)| entry.standing(index) < other.standing(*number)) {
            *leader = Some((entry, index));
        }
    }
}

fn is_over(began: Instant, limit: Duration) -> bool {
    signals::is_interrupted() || began.elapsed() >= limit
}
