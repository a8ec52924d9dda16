//! The OpenAPI document, gathered from what each group of routes says of itself.

use actix_web::{HttpResponse, web};
use serde_json::json;
use utoipa::OpenApi;

use crate::app::App;
use crate::web::Routes;
use crate::web::problem::Problem;

#[derive(OpenApi)]
#[openapi(info(title = "Noticeboard"), components(schemas(Problem)))]
struct Api;

pub fn routes(routes: &mut Routes) {
    routes.read("/api/v1/openapi.json", document);
}

async fn document(app: web::Data<App>) -> HttpResponse {
    let parts = crate::web::all_routes().descriptions.into_iter();
    let mut document = json!(parts.fold(Api::openapi(), |whole, part| whole.merge_from(part())));
    document["servers"] = json!([{"url": app.catalogue().config().public_url.as_str()}]);
    document["components"]["securitySchemes"] = json!({
        "proxy": {"type": "http", "scheme": "bearer", "description": "The `token` of a [[proxy]]"},
        "gate": {"type": "apiKey", "in": "header", "name": "Noticeboard-Token", "description": "The `token` of a [[proxy]]"},
        "access": {"type": "http", "scheme": "bearer", "description": "The `token` of an [[access]] entry"},
    });
    document["info"].as_object_mut().map(|info| info.remove("license"));
    let paths = document["paths"].as_object_mut().into_iter().flat_map(|paths| paths.values_mut());
    for operation in paths.filter_map(|path| path.as_object_mut()).flat_map(|path| path.values_mut()) {
        let content = json!({"application/problem+json": {"schema": {"$ref": "#/components/schemas/Problem"}}});
        operation["responses"]["default"] = json!({"description": "An RFC 9457 problem document", "content": content});
    }
    HttpResponse::Ok().json(document)
}
