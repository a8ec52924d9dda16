//! Services and communities that joined by API.

use crate::catalogue::{Member, MemberKind};
use crate::input::Report;
use crate::store::sql::sql;
use crate::store::{Reader, Result, Writer};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct MemberKey {
    pub proxy: String,
    pub kind: MemberKind,
    /// By [`MemberKind::key`].
    pub id: String,
}

#[derive(Clone, Debug)]
pub struct Joined {
    /// Lower for one that joined earlier.
    pub order: i64,
    pub member: Member,
}

impl Reader {
    /// The members that changed after this change. None stands for one that left.
    pub async fn changed_members(&mut self, after: i64) -> Result<Vec<(MemberKey, Option<Joined>)>> {
        let select = sql("SELECT proxy, kind, id, joined, definition FROM members WHERE change > $1").bind(after);
        let mut changed = Vec::new();
        for row in self.rows(select).await? {
            let Some(kind) = MemberKind::parse(row.get(1)?) else { continue };
            let (key, order) = (MemberKey { proxy: row.get(0)?, kind, id: row.get(2)? }, row.get(3)?);
            let read = |definition| Member::read(kind, serde_json::from_str(definition).ok()?, &mut Report::default());
            let member = row.get::<Option<&str>>(4)?.map(read);
            if matches!(member, Some(None)) {
                let MemberKey { proxy, id, .. } = &key;
                tracing::error!(proxy, id, "a stored {} cannot be read, and is left out; PUT it again", kind.as_str());
            }
            changed.push((key, member.flatten().map(|member| Joined { order, member })));
        }
        Ok(changed)
    }

    pub async fn has_member_changed_since(&mut self, key: &MemberKey, change: i64) -> Result<bool> {
        let select = sql("SELECT 1 FROM members WHERE proxy = $1 AND kind = $2 AND id = $3 AND change > $4");
        self.has_row(select.bind(&*key.proxy).bind(key.kind.as_str()).bind(&*key.id).bind(change)).await
    }
}

impl Writer {
    /// None makes it leave.
    pub async fn keep_member(&mut self, key: &MemberKey, member: Option<&Member>) -> Result<()> {
        let keyed = |text| sql(text).bind(&*key.proxy).bind(key.kind.as_str()).bind(&*key.id);
        let select = keyed(
            "SELECT joined, definition FROM members
            WHERE proxy = $1 AND kind = $2 AND id = $3 AND definition IS NOT NULL",
        );
        let before: Option<(i64, String)> = match self.row(select).await? {
            Some(row) => Some((row.get(0)?, row.get(1)?)),
            None => None,
        };
        let definition = member.map(|member| member.to_json().to_string());
        if definition.as_ref() != before.as_ref().map(|(_, definition)| definition) {
            let change = self.next_change().await?;
            let upsert = keyed(
                "INSERT INTO members (proxy, kind, id, joined, change, definition) VALUES ($1, $2, $3, $4, $5, $6)
                ON CONFLICT (proxy, kind, id) DO UPDATE
                SET joined = excluded.joined, change = excluded.change, definition = excluded.definition",
            );
            let joined = before.as_ref().map_or(change, |(joined, _)| *joined);
            self.execute(upsert.bind(joined).bind(change).bind(definition)).await?;
        }
        Ok(())
    }
}
