registry-title = Реєстр документів
registry-intro = Відомі тут правила, умови й положення про конфіденційність.
registry-search = Пошук
registry-search-hint = За назвою, відповідальною організацією або ідентифікатором
registry-search-button = Знайти
registry-count = { $count ->
    [one] { $count } документ
    [few] { $count } документи
    [many] { $count } документів
   *[other] { $count } документа
  }
registry-previous = Попередня сторінка
registry-next = Наступна сторінка
registry-pages = Сторінки
registry-list-link = Документи для всіх користувачів (JSON)
registry-schema-link = JSON Schema
registry-id = Ідентифікатор
registry-class = Вид
registry-class-purpose = Мета
registry-class-acceptable-use = Допустиме використання
registry-class-conditions = Умови
registry-class-sla = Рівні обслуговування
registry-class-privacy = Конфіденційність
registry-authority = Відповідальна організація
registry-jurisdiction = Юрисдикція
registry-valid-from = Діє з
registry-renewal = Повторне підтвердження через
registry-days = { $count ->
    [one] { $count } день
    [few] { $count } дні
    [many] { $count } днів
   *[other] { $count } дня
  }
registry-contact = Контакт
registry-security = Контакт із питань безпеки
registry-privacy = Контакт із питань конфіденційності
registry-published = Опубліковано за адресою
registry-document = Документ G083 (JSON)
registry-details = Подробиці
registry-other-languages = Інші мови
registry-default-language = Текст за замовчуванням
registry-relations = Пов’язані документи
registry-includes = Включає
registry-includes-hint = Прийняття цього документа зараховується також для цих документів.
registry-augments = Доповнює
registry-included-by = Включено до
registry-augmented-by = Доповнено документами
registry-revisions = Редакції
registry-held-since = Зберігається з { $time }
registry-in-force = Чинна
registry-coming = Ще не чинна
registry-not-in-force = Ця редакція не є чинною.
registry-see-in-force = Переглянути чинну редакцію
registry-retired = Цей документ тут більше не використовується. Він зберігається для обліку.
