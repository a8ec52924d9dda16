registry-title = Notice registry
registry-intro = The policies, terms and privacy notices that are known here.
registry-search = Search
registry-search-hint = By name, authority or identifier
registry-search-button = Search
registry-count = { $count ->
    [one] { $count } notice
   *[other] { $count } notices
  }
registry-previous = Previous page
registry-next = Next page
registry-pages = Pages
registry-list-link = Notices for all users (JSON)
registry-schema-link = JSON Schema
registry-id = Identifier
registry-class = Kind
registry-class-purpose = Purpose
registry-class-acceptable-use = Acceptable use
registry-class-conditions = Conditions
registry-class-sla = Service levels
registry-class-privacy = Privacy
registry-authority = Authority
registry-jurisdiction = Jurisdiction
registry-valid-from = Valid from
registry-renewal = Asked again after
registry-days = { $count ->
    [one] { $count } day
   *[other] { $count } days
  }
registry-contact = Contact
registry-security = Security contact
registry-privacy = Privacy contact
registry-published = Published at
registry-document = G083 document (JSON)
registry-details = Details
registry-other-languages = Other languages
registry-default-language = Default text
registry-relations = Related notices
registry-includes = Includes
registry-includes-hint = Agreeing to this notice also fulfils these.
registry-augments = Adds to
registry-included-by = Included in
registry-augmented-by = Extended by
registry-revisions = Revisions
registry-held-since = Held since { $time }
registry-in-force = In force
registry-coming = Not yet in force
registry-not-in-force = This revision is not in force.
registry-see-in-force = See the revision in force
registry-retired = This notice is no longer in use here. It is kept for the record.
