//! What a visitor to the demo can choose from.

pub struct User {
    pub subject: &'static str,
    pub name: &'static str,
    pub about: &'static str,
    groups: &'static [&'static str],
}

pub static USERS: [User; 7] = [
    User {
        subject: "seismologist@example.org",
        name: "Sample seismologist",
        about: "New here, and in Seismic imaging",
        groups: &["seismic:role=member"],
    },
    User {
        subject: "geophysicist@example.org",
        name: "Sample geophysicist",
        about: "New here, and in both communities",
        groups: &["seismic", "ocean:north"],
    },
    RETURNING,
    User { subject: "guest@example.org", name: "Sample guest", about: "In no community", groups: &[] },
    User { subject: "robot@example.org", name: "Sample robot", about: "Exempt, so never asked", groups: &[] },
    FACING_CHANGE,
    User {
        subject: "volcanologist@example.org",
        name: "Sample volcanologist",
        about: "In a community whose manager has yet to write its terms",
        groups: &["volcano"],
    },
];

pub const RETURNING: User = User {
    subject: "oceanographer@example.org",
    name: "Sample oceanographer",
    about: "In Ocean modelling, and agreed half a year ago",
    groups: &["ocean"],
};

pub const FACING_CHANGE: User = User {
    subject: "glaciologist@example.org",
    name: "Sample glaciologist",
    about: "Agreed to the Glacier survey’s rules, which change in two weeks",
    groups: &["glacier"],
};

impl User {
    pub fn entitlements(&self) -> Vec<String> {
        self.groups.iter().map(|group| format!("urn:geant:example.org:group:{group}#hub.example.org")).collect()
    }
}

pub struct Service {
    pub id: &'static str,
    pub name: &'static str,
    pub about: &'static str,
}

pub static SERVICES: [Service; 4] = [
    Service { id: "https://storage.example.org/sp", name: "Storage", about: "Both communities use it" },
    Service { id: "https://compute.example.org/sp", name: "Compute", about: "Runs jobs while you are away" },
    Service { id: "https://wiki.example.org/sp", name: "Wiki", about: "Open to everyone" },
    Service {
        id: "https://vault.example.org/sp",
        name: "Borehole Vault",
        about: "Sensitive: only its visitors see its terms",
    },
];

pub struct Upstream {
    pub name: &'static str,
    pub about: &'static str,
    pub issuer: &'static str,
    pub agreements: &'static [&'static str],
}

const TRUSTED: &str = "https://national.example.org/proxy";
const NATIONAL_POLICY: &str = "https://national.example.org/aup/v3";

pub static UPSTREAMS: [Upstream; 3] = [
    Upstream { name: "Nothing", about: "The hub is the first proxy on the way", issuer: TRUSTED, agreements: &[] },
    Upstream {
        name: "The national policy",
        about: "It includes the hub’s policy",
        issuer: TRUSTED,
        agreements: &[NATIONAL_POLICY],
    },
    Upstream {
        name: "The same, from a stranger",
        about: "The hub does not trust this issuer",
        issuer: "https://stranger.example.org/proxy",
        agreements: &[NATIONAL_POLICY],
    },
];
