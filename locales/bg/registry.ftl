registry-title = Регистър на документите
registry-intro = Правилата, условията и декларациите за поверителност, които са известни тук.
registry-search = Търсене
registry-search-hint = По име, отговорна организация или идентификатор
registry-search-button = Търсене
registry-count = { $count ->
    [one] { $count } документ
   *[other] { $count } документа
  }
registry-previous = Предишна страница
registry-next = Следваща страница
registry-pages = Страници
registry-list-link = Документи за всички потребители (JSON)
registry-schema-link = JSON Schema
registry-id = Идентификатор
registry-class = Вид
registry-class-purpose = Цел
registry-class-acceptable-use = Допустимо ползване
registry-class-conditions = Условия
registry-class-sla = Нива на обслужване
registry-class-privacy = Поверителност
registry-authority = Отговорна организация
registry-jurisdiction = Юрисдикция
registry-valid-from = Важи от
registry-renewal = Ново потвърждаване след
registry-days = { $count ->
    [one] { $count } ден
   *[other] { $count } дни
  }
registry-contact = Контакт
registry-security = Контакт за сигурността
registry-privacy = Контакт за поверителността
registry-published = Публикуван на адрес
registry-document = Документ по G083 (JSON)
registry-details = Подробности
registry-other-languages = Други езици
registry-default-language = Текст по подразбиране
registry-relations = Свързани документи
registry-includes = Включва
registry-includes-hint = Приемането на този документ важи и за следните.
registry-augments = Допълва
registry-included-by = Включен в
registry-augmented-by = Допълнен от
registry-revisions = Редакции
registry-held-since = При нас от { $time }
registry-in-force = В сила
registry-coming = Още не е в сила
registry-not-in-force = Тази редакция не е в сила.
registry-see-in-force = Вижте редакцията в сила
registry-retired = Този документ вече не се използва тук. Пази се за справка.
