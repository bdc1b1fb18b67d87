//! Which card has which row, from the log and the journal together.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use super::journal::{self, Journal, Note, Step};
use super::log::{Entry, Log, Receipt};
use super::rows::{Row, Rows};
use crate::failure::{Exit, Failure, Outcome};
use crate::output;

/// A card that has a row.
#[derive(Clone)]
pub struct Holder {
    pub uid: Vec<u8>,
    /// Otherwise it left during its last write, and only the card can tell whether it has the row.
    pub is_sure: bool,
}

/// Rows are given by their index, which is their number less one.
pub struct Batch {
    rows: Rows,
    path: PathBuf,
    log: Log,
    journal: Journal,
    holders: Vec<Option<Holder>>,
}

/// What the log or the journal says of one card.
struct Claim {
    holder: Holder,
    row: Option<usize>,
    check: Option<u32>,
    origin: Origin,
}

enum Origin {
    Line(usize),
    UnfinishedLine(usize),
    Journal(Note),
}

impl Batch {
    /// The cards in `released` lose their rows.
    pub fn open(rows: Rows, path: &Path, released: &[&[u8]]) -> Outcome<Self> {
        // A file that is not a log is refused before anything is made beside it.
        let log = Log::read(path, &rows)?;
        let journal = Journal::open(path)?;
        let mut batch = Self { rows, path: path.into(), log, journal, holders: Vec::new() };
        released.iter().try_for_each(|uid| batch.give_up(uid))?;
        batch.reload()?;
        Ok(batch)
    }

    pub fn rows(&self) -> &[Row] {
        &self.rows.rows
    }

    pub fn done(&self) -> usize {
        self.holders.iter().flatten().filter(|holder| holder.is_sure).count()
    }

    pub fn is_complete(&self) -> bool {
        self.done() == self.holders.len()
    }

    /// The rows that no card has, in order.
    pub fn free(&self) -> impl Iterator<Item = usize> {
        (0..self.holders.len()).filter(|&row| self.holders[row].is_none())
    }

    pub fn holders(&self) -> impl Iterator<Item = (usize, &Holder)> {
        self.holders.iter().enumerate().filter_map(|(row, holder)| Some((row, holder.as_ref()?)))
    }

    /// The row that this card has, or may have.
    pub fn row_of(&self, uid: &[u8]) -> Option<(usize, &Holder)> {
        self.holders().find(|(_, holder)| is_same_card(&holder.uid, uid))
    }

    /// To be called before the write that makes the card hold the row.
    pub fn claim(&mut self, row: usize, uid: &[u8]) -> Outcome {
        self.note(Step::Claimed, row, uid).map(drop)
    }

    /// The card was seen not to hold the row.
    pub fn release(&mut self, row: usize, uid: &[u8]) -> Outcome {
        self.note(Step::Released, row, uid).map(drop)
    }

    /// The card was seen to hold the row.
    pub fn finish(&mut self, row: usize, uid: &[u8]) -> Outcome {
        self.refresh()?;
        let note = self.note(Step::Written, row, uid)?;
        self.log.append(&Receipt {
            number: row + 1,
            row: &self.rows.rows[row],
            uid,
            time: &note.time,
        })
    }

    /// Reads the log again if another program has saved it.
    pub fn refresh(&mut self) -> Outcome {
        if self.log.has_changed() { self.reload() } else { Ok(()) }
    }

    fn note(&mut self, step: Step, row: usize, uid: &[u8]) -> Outcome<Note> {
        // A reader that tells less of a UID must not make a second card of it.
        let known = self.holders[row].as_ref().map(|holder| holder.uid.clone());
        let uid = known.filter(|known| is_same_card(known, uid)).unwrap_or(uid.into());
        let note = self.journal.add(step, row + 1, &uid, self.rows.rows[row].check)?;
        let holder = Holder { uid, is_sure: step == Step::Written };
        self.holders[row] = (step != Step::Released).then_some(holder);
        Ok(note)
    }

    fn give_up(&mut self, uid: &[u8]) -> Outcome {
        let card = format!("--release: card {}", hex::encode_upper(uid));
        let mut entries = self.log.entries().chain(self.log.unfinished());
        if let Some(Entry { line, .. }) = entries.find(|entry| entry.uid.as_deref() == Some(uid)) {
            return Err(Failure::usage(format!("{card} is in the log; delete line {line} first")));
        }
        match self.journal.notes.iter().rfind(|note| note.uid == uid) {
            Some(&Note { row, check, .. }) => {
                self.journal.add(Step::Released, row, uid, check).map(drop)
            }
            None => Err(Failure::usage(format!("{card} has no row in this batch"))),
        }
    }

    /// Works out the holders, and gives the log what it lacks.
    fn reload(&mut self) -> Outcome {
        self.log = Log::read(&self.path, &self.rows)?;
        let claims = self.claims()?;
        let places = self.place(&claims)?;
        let placed = || claims.iter().zip(places.iter().copied());
        self.holders = vec![None; self.rows.rows.len()];
        placed().for_each(|(claim, row)| self.holders[row] = Some(claim.holder.clone()));

        let now = journal::now();
        let receipt = |row: usize, uid, time| Receipt {
            number: row + 1,
            row: &self.rows.rows[row],
            uid,
            time,
        };
        let last = placed().find(|(claim, _)| matches!(claim.origin, Origin::UnfinishedLine(_)));
        if last.is_none() && self.log.unfinished().is_some() {
            output::warn("the log's last line was cut short and names no card, so it is dropped");
        }
        self.log.mend(last.map(|(claim, row)| receipt(row, &claim.holder.uid, &now)))?;
        for (claim, row) in placed() {
            if let Origin::Journal(Note { step: Step::Written, uid, time, .. }) = &claim.origin {
                self.log.append(&receipt(row, uid, time))?;
                let (number, uid) = (row + 1, hex::encode_upper(uid));
                output::note(&format!(
                    "row {number} is on card {uid}, which the log lacked; its line is back"
                ));
            }
        }
        Ok(())
    }

    /// One claim for each card: the log's, or else the last that the journal has.
    fn claims(&self) -> Outcome<Vec<Claim>> {
        let mut noted = HashSet::new();
        let mut notes: Vec<&Note> =
            self.journal.notes.iter().rev().filter(|note| noted.insert(&note.uid)).collect();
        notes.retain(|note| note.step != Step::Released);
        let written = notes.iter().filter(|note| note.step == Step::Written);
        let uids: HashMap<_, _> =
            written.map(|note| ((Some(note.row), Some(note.check)), &note.uid)).collect();

        let mut claims = Vec::new();
        let whole = self.log.entries().map(|entry| (Origin::Line(entry.line), entry));
        let last = self.log.unfinished().map(|entry| (Origin::UnfinishedLine(entry.line), entry));
        for (origin, Entry { line, is_whole, row, uid, check }) in whole.chain(last) {
            // A spreadsheet may have made a number of the UID, which the journal still has.
            match (uid.or_else(|| uids.get(&(row, check)).map(|&uid| uid.clone())), &origin) {
                (Some(uid), _) => {
                    claims.push(Claim { holder: Holder { uid, is_sure: true }, row, check, origin })
                }
                (None, Origin::UnfinishedLine(_)) if !is_whole => {}
                (None, _) => {
                    return Err(self.failure(format!(
                        "line {line} has no valid UID; a spreadsheet may have made a number of it"
                    )));
                }
            }
        }
        claims.extend(notes.into_iter().rev().map(|note| Claim {
            holder: Holder { uid: note.uid.clone(), is_sure: note.step == Step::Written },
            row: Some(note.row),
            check: Some(note.check),
            origin: Origin::Journal(note.clone()),
        }));
        let mut cards = HashSet::new();
        claims.retain(|claim| cards.insert(claim.holder.uid.clone()));
        Ok(claims)
    }

    /// The row of each claim: the one with its number, or if the rows have moved, one with its sum.
    fn place(&self, claims: &[Claim]) -> Outcome<Vec<usize>> {
        let rows = self.rows();
        let mut taken = HashSet::new();
        let by_number = |claim: &Claim| {
            let row = claim.row?.checked_sub(1)?;
            let check = rows.get(row)?.check;
            (claim.check.is_none_or(|claimed| claimed == check) && taken.insert(row)).then_some(row)
        };
        let places: Vec<_> = claims.iter().map(by_number).collect();
        let mut by_check = HashMap::<u32, Vec<usize>>::new();
        for row in (0..rows.len()).rev().filter(|row| !taken.contains(row)) {
            by_check.entry(rows[row].check).or_default().push(row);
        }
        let place = |(claim, place): (&Claim, Option<usize>)| {
            let moved = || by_check.get_mut(&claim.check?)?.pop();
            place.or_else(moved).ok_or_else(|| self.stray(claim))
        };
        claims.iter().zip(places).map(place).collect()
    }

    fn stray(&self, claim: &Claim) -> Failure {
        let uid = hex::encode_upper(&claim.holder.uid);
        let (place, cure) = match claim.origin {
            Origin::Line(line) | Origin::UnfinishedLine(line) => {
                (format!("line {line}"), "put the row back".to_owned())
            }
            Origin::Journal(_) => ("its journal".into(), format!("pass --release {uid}")),
        };
        self.failure(format!(
            "{place} gives card {uid} a row that has been changed or removed, or that another card \
             has; {cure}, or use a new log for a new batch"
        ))
    }

    fn failure(&self, why: String) -> Failure {
        Failure::new(Exit::Failed, why).during(self.path.display())
    }
}

/// Some readers tell only the last four bytes of a UID.
fn is_same_card(a: &[u8], b: &[u8]) -> bool {
    a == b || (a.len() == 4 && b.ends_with(a)) || (b.len() == 4 && a.ends_with(b))
}
